import type { ReactNode } from "react";
import { LuSend, LuTrash2, LuX } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import type { Article } from "@/lib/client";
import type { Selection } from "../list/use-selection";

interface BulkBarProps {
  selection: Selection<Article>;
  onPublish: (articles: Article[]) => void;
  onBin: (articles: Article[]) => void;
}

/** Lies over the table's header, and stays in view as the list scrolls. */
export function BulkBar({ selection, onPublish, onBin }: BulkBarProps): ReactNode {
  const { entries } = selection;
  if (entries.length === 0) return null;
  // Publishing again would change nothing but `publishedAt`.
  const publishable = entries.filter(
    ({ editorial }) => editorial?.can.publish && editorial.state !== "published",
  );
  const binnable = entries.filter(({ editorial }) => editorial?.can.bin);
  return (
    <div className="sticky top-2 z-5 ml-9 h-0">
      <div
        role="group"
        aria-label="Selected articles"
        className="flex w-fit -translate-y-1 items-center rounded-xl border border-line-strong bg-surface p-0.5 pl-3 shadow-md"
      >
        <p className="mr-1 text-sm font-medium whitespace-nowrap tabular-nums">{entries.length} selected</p>
        {publishable.length > 0 && (
          <Button variant="quiet" icon={LuSend} onClick={() => onPublish(publishable)}>
            Publish
          </Button>
        )}
        {binnable.length > 0 && (
          <Button variant="quiet" icon={LuTrash2} aria-label="Move to bin" onClick={() => onBin(binnable)}>
            <span className="@max-md:hidden">Move to bin</span>
          </Button>
        )}
        <IconButton label="Clear selection" icon={LuX} onClick={selection.clear} />
      </div>
    </div>
  );
}
