import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { LuLink } from "react-icons/lu";
import { IconButton } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { notify } from "@/components/ui/toaster";
import { api } from "../api";
import { FormDialog } from "../form-dialog";
import { quoted } from "../wording";

export function FromUrlButton({ folderId }: { folderId: number | null }): ReactNode {
  const router = useRouter();
  const [isOpen, setOpen] = useState(false);

  async function upload(url: string) {
    const file = await api.staff.media.uploadFromUrl({ url, folderId });
    setOpen(false);
    notify({ title: `${quoted(file)} was uploaded.` });
    router.refresh();
  }

  return (
    <>
      <IconButton label="Upload from a URL" variant="secondary" icon={LuLink} onClick={() => setOpen(true)} />
      {isOpen && (
        <FormDialog
          title="Upload from a URL"
          description="The server fetches the file and keeps a copy."
          submitLabel="Upload"
          onSubmit={(valueOf) => upload(valueOf("url"))}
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
        </FormDialog>
      )}
    </>
  );
}
