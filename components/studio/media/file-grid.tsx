import clsx from "clsx";
import type { ReactNode } from "react";
import { LuCheck } from "react-icons/lu";
import type { MediaFile } from "@/lib/client";
import { describeFile } from "./file-facts";
import { FileThumbnail } from "./file-thumbnail";

export const GRID =
  "grid grid-cols-2 gap-x-4 @lg:grid-cols-3 @2xl:grid-cols-4 @4xl:grid-cols-5 @5xl:grid-cols-6";

export function FileGrid({ children }: { children: ReactNode }): ReactNode {
  return (
    <ul aria-label="Files" className={clsx(GRID, "gap-y-5")}>
      {children}
    </ul>
  );
}

/** The face of a tile. What a click on it does is for the link or button around it to say. */
export function FileTile({ file, selected }: { file: MediaFile; selected: boolean }): ReactNode {
  return (
    <>
      <FileThumbnail
        file={file}
        className={clsx(
          "aspect-4/3 w-full rounded-xl",
          selected
            ? "ring-2 ring-accent ring-offset-2 ring-offset-surface"
            : "ring-1 ring-line group-hover:ring-line-strong",
        )}
      />
      <span title={file.name} className="mt-2 block truncate text-[0.8125rem] font-medium">
        {file.name}
      </span>{" "}
      <span className="block truncate text-xs text-muted">{describeFile(file)}</span>
    </>
  );
}

export function ChosenMark(): ReactNode {
  return (
    <span className="absolute top-2 left-2 grid size-5 place-items-center rounded-full bg-accent text-on-accent shadow">
      <LuCheck aria-hidden className="size-3.5" strokeWidth={3} />
    </span>
  );
}
