import { useState, type ReactNode } from "react";
import { LuFolderInput, LuTrash2, LuX } from "react-icons/lu";
import { Button, IconButton } from "@/components/ui/button";
import type { Folder, LibraryFile } from "@/lib/client/studio/media-library";
import { FormDialog } from "../form-dialog";
import type { Selection } from "../list/use-selection";
import { counted } from "../wording";
import { FolderSelect } from "./folder-select";

interface SelectionBarProps {
  selection: Selection<LibraryFile>;
  folders: Folder[];
  onMove: (files: LibraryFile[], folderId: number | null) => void;
  onBin: (files: LibraryFile[]) => void;
}

/** Floats at the foot of the window, so that the grid does not shift under the pointer. */
export function SelectionBar({ selection, folders, onMove, onBin }: SelectionBarProps): ReactNode {
  const [destination, setDestination] = useState<number | null>();
  const { entries } = selection;
  if (entries.length === 0) return null;
  const binnable = entries.filter(({ editorial }) => editorial.can.bin);
  const close = () => setDestination(undefined);

  async function move() {
    close();
    selection.clear();
    onMove(entries, destination ?? null);
  }

  return (
    <div
      role="group"
      aria-label="Selected files"
      className="sticky bottom-4 z-5 mx-auto flex w-fit items-center rounded-xl border border-line-strong bg-surface p-0.5 pl-3 shadow-lg"
    >
      <p className="mr-1 text-sm font-medium whitespace-nowrap tabular-nums">{entries.length} selected</p>
      {!selection.isComplete && (
        <Button variant="quiet" aria-label="Select all" onClick={selection.selectAll}>
          All
        </Button>
      )}
      {folders.length > 0 && (
        <Button
          variant="quiet"
          icon={LuFolderInput}
          aria-label="Move to folder"
          onClick={() => setDestination(null)}
        >
          <span className="@max-md:hidden">Move to folder</span>
        </Button>
      )}
      {binnable.length > 0 && (
        <Button variant="quiet" icon={LuTrash2} aria-label="Move to bin" onClick={() => onBin(binnable)}>
          <span className="@max-md:hidden">Move to bin</span>
        </Button>
      )}
      <IconButton label="Clear selection" icon={LuX} onClick={selection.clear} />
      {destination !== undefined && (
        <FormDialog
          title={`Move ${counted(entries.length, "file")}`}
          description="Their addresses stay the same."
          submitLabel="Move"
          onSubmit={move}
          onClose={close}
        >
          {() => (
            <FolderSelect label="Folder" folders={folders} value={destination} onChange={setDestination} />
          )}
        </FormDialog>
      )}
    </div>
  );
}
