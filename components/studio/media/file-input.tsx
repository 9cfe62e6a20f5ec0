import clsx from "clsx";
import { useRef, useState, type ComponentProps, type DragEvent, type ReactNode } from "react";
import { Button } from "@/components/ui/button";

interface FileButtonProps extends ComponentProps<typeof Button> {
  accept?: string | undefined;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
}

/** A button that opens the system's file chooser. */
export function FileButton({ accept, multiple, onFiles, ...button }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        hidden
        type="file"
        accept={accept}
        multiple={multiple}
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // Otherwise the same file could not be chosen twice.
          target.value = "";
        }}
      />
    </>
  );
}

interface DropZoneProps {
  /** Without it, nothing can be dropped. */
  onFiles: ((files: File[]) => void) | undefined;
  className?: string;
  children: ReactNode;
}

export function DropZone({ onFiles, className, children }: DropZoneProps): ReactNode {
  const [isOver, setOver] = useState(false);

  function takes(event: DragEvent): boolean {
    if (!onFiles || !event.dataTransfer.types.includes("Files")) return false;
    event.preventDefault();
    event.stopPropagation();
    return true;
  }

  return (
    <div
      onDragOver={(event) => setOver(takes(event))}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        setOver(false);
        if (takes(event)) onFiles?.([...event.dataTransfer.files]);
      }}
      className={clsx("relative", className)}
    >
      {children}
      {isOver && (
        <p className="pointer-events-none absolute -inset-2 z-10 rounded-2xl border-2 border-dashed border-accent bg-accent-soft/90 pt-32 text-center font-medium text-accent">
          Drop to upload
        </p>
      )}
    </div>
  );
}
