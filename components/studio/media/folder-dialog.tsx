import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { TextField } from "@/components/ui/field";
import type { Folder } from "@/lib/client/studio/media-library";
import { api } from "../api";
import { FormDialog } from "../form-dialog";
import { useChange } from "../use-change";
import { quoted } from "../wording";
import { FolderSelect } from "./folder-select";

interface FolderDialogProps {
  folders: Folder[];
  /** Without it, a new folder is made. */
  folder?: Folder | undefined;
  parentId: number | null;
  onRemoved: () => void;
  onClose: () => void;
}

export function FolderDialog({
  folders,
  folder,
  onRemoved,
  onClose,
  ...props
}: FolderDialogProps): ReactNode {
  const router = useRouter();
  const change = useChange();
  const [parentId, setParentId] = useState(props.parentId);
  const [isRemoving, setRemoving] = useState(false);
  const { media } = api.staff;

  async function save(name: string) {
    await (folder
      ? media.updateFolder(folder.id, { name, parentId })
      : media.createFolder({ name, parentId }));
    router.refresh();
    onClose();
  }

  if (folder && isRemoving) {
    const remove = () =>
      change({
        send: () => media.removeFolder(folder.id).then(onRemoved),
        done: `The folder ${quoted(folder)} was removed.`,
        failed: `The folder ${quoted(folder)} could not be removed.`,
      });
    return (
      <ConfirmDialog
        title={`Remove ${quoted(folder)}?`}
        confirmLabel="Remove folder"
        onConfirm={remove}
        onClose={onClose}
      >
        Its files and folders are kept, and move up one level.
      </ConfirmDialog>
    );
  }
  return (
    <FormDialog
      title={folder ? "Edit folder" : "New folder"}
      submitLabel={folder ? "Save" : "Create folder"}
      onSubmit={(valueOf) => save(valueOf("name"))}
      onClose={onClose}
      otherAction={folder && <Button onClick={() => setRemoving(true)}>Remove</Button>}
    >
      {(errors) => (
        <>
          <TextField
            label="Name"
            name="name"
            required
            maxLength={100}
            data-autofocus
            defaultValue={folder?.name}
            error={errors.name}
          />
          {folders.length > 0 && (
            <FolderSelect
              label="Inside"
              folders={folders}
              outside={folder}
              value={parentId}
              onChange={setParentId}
            />
          )}
        </>
      )}
    </FormDialog>
  );
}
