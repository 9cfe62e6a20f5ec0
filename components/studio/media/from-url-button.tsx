import { useState, type ReactNode } from "react";
import { LuLink } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { api } from "../api";
import { ChangeDialog } from "../change-dialog";
import { quoted } from "../wording";

export function FromUrlButton({ folderId }: { folderId: number | null }): ReactNode {
  const [isOpen, setOpen] = useState(false);

  async function upload(url: string) {
    const file = await api.staff.media.uploadFromUrl({ url, folderId });
    return `${quoted(file)} was uploaded.`;
  }

  return (
    <>
      <IconButton label="Upload from a URL" variant="secondary" icon={LuLink} onClick={() => setOpen(true)} />
      {isOpen && (
        <ChangeDialog
          title="Upload from a URL"
          description="The server fetches the file and keeps a copy."
          submitLabel="Upload"
          submit={(valueOf) => upload(valueOf("url"))}
          onClose={() => setOpen(false)}
        >
          {(errors) => (
            <TextField
              label="Address"
              name="url"
              type="url"
              autoComplete="off"
              placeholder="https://example.com/photo.jpg"
              required
              data-autofocus
              error={errors.url}
            />
          )}
        </ChangeDialog>
      )}
    </>
  );
}
