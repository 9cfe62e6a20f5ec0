import clsx from "clsx";
import type { ReactNode } from "react";
import { LuChevronRight, LuFolder } from "react-icons/lu";
import type { Folder } from "@/lib/client/studio/media-library";
import { GRID } from "./file-grid";
import { trailTo, type LibraryView } from "./library-query";

interface FolderNavProps {
  view: LibraryView;
  /** Takes a folder's id; the empty string is the top. */
  onOpen: (folder: string) => void;
  /** What can be done to the open folder. */
  children?: ReactNode;
}

function Trail({ trail, onOpen }: { trail: Folder[]; onOpen: FolderNavProps["onOpen"] }) {
  return (
    <ol className="flex min-w-0 flex-wrap items-center text-sm">
      {[{ id: "", name: "Library" }, ...trail].map(({ id, name }, depth) => (
        <li key={id} className="flex min-w-0 items-center">
          {depth > 0 && <LuChevronRight aria-hidden className="mx-1 size-3.5 shrink-0 text-muted" />}
          <button
            type="button"
            aria-current={depth === trail.length ? "location" : undefined}
            onClick={() => onOpen(String(id))}
            className="h-9 max-w-56 truncate rounded text-muted hover:text-ink aria-[current]:font-medium aria-[current]:text-ink"
          >
            {name}
          </button>
        </li>
      ))}
    </ol>
  );
}

/** The way back up from the open folder, and the folders inside it. */
export function FolderNav({ view: { folder, folders }, onOpen, children }: FolderNavProps): ReactNode {
  const inside = folders.filter(({ parentId }) => parentId === (folder?.id ?? null));
  if (folders.length === 0) return null;
  return (
    <nav aria-label="Folders" className="mt-3">
      {folder && (
        <div className="flex items-start gap-2">
          <Trail trail={trailTo(folder, folders)} onOpen={onOpen} />
          {children}
        </div>
      )}
      {inside.length > 0 && (
        <ul className={clsx(GRID, "mt-1 mb-5 gap-y-2")}>
          {inside.map(({ id, name, files }) => (
            <li key={id}>
              <button
                type="button"
                title={name}
                onClick={() => onOpen(String(id))}
                className="flex h-11 w-full items-center gap-2 rounded-xl border border-line px-3 text-sm hover:bg-sunken"
              >
                <LuFolder aria-hidden className="size-4 shrink-0 text-muted" />
                <span className="truncate font-medium">{name}</span>{" "}
                <span className="ml-auto text-xs text-muted tabular-nums">{files.toLocaleString("en")}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </nav>
  );
}
