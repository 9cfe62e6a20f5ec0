import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { LuFileCheck, LuFileUp } from "react-icons/lu";

/** The input lies unseen over the whole box, so the browser itself takes a click, a key or a dropped file. */
export function FileChoice({
  file,
  onChoose,
}: {
  file: File | undefined;
  onChoose: (file: File) => void;
}): ReactNode {
  const [isOver, setOver] = useState(false);
  const Icon = file ? LuFileCheck : LuFileUp;
  return (
    <div
      className={clsx(
        "relative flex items-center gap-4 rounded-xl border border-dashed px-4 py-6 outline-accent hover:bg-sunken/60 has-focus-visible:outline-2 sm:px-6",
        isOver ? "border-accent bg-accent-soft" : "border-line-strong",
      )}
    >
      <span className="grid size-12 shrink-0 place-items-center rounded-2xl bg-sunken text-muted">
        <Icon aria-hidden className="size-5" />
      </span>
      <p className="min-w-0 text-sm/6">
        <span className="block font-medium wrap-anywhere">
          {file?.name ?? "Choose a file, or drop it here"}
        </span>
        <span className="text-muted">
          {file
            ? "Choose or drop another to replace it."
            : "Up to 200 MB. Pack a folder, such as a Markdown blog, as a zip."}
        </span>
      </p>
      <input
        type="file"
        aria-label="File to import"
        title=""
        className="absolute inset-0 size-full cursor-pointer opacity-0"
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={({ target }) => {
          if (target.files?.[0]) onChoose(target.files[0]);
          // So that the same file can be chosen again once it has been mended.
          target.value = "";
        }}
      />
    </div>
  );
}
