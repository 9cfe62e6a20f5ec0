import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { LuTrash2 } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import { TextArea, TextField } from "@/components/ui/field";
import { Time } from "@/components/ui/time";
import { notify } from "@/components/ui/toaster";
import type { Folder, LibraryFile } from "@/lib/client/studio/media-library";
import { EditsClash } from "../edits/edits-clash";
import { useEdits } from "../edits/use-edits";
import { FormDialog } from "../form-dialog";
import { Referrers } from "../references/referrers";
import { quoted } from "../wording";
import { detailsOfFile } from "./file-details";
import { describeFile, FILE_UID, kindOf } from "./file-facts";
import { FileThumbnail, isViewable } from "./file-thumbnail";
import { FocalPointField } from "./focal-point-field";
import { FolderSelect } from "./folder-select";
import { ReplaceButton } from "./replace-button";

interface FileDialogProps {
  file: LibraryFile;
  folders: Folder[];
  publicUrl: string;
  onBin: () => void;
  onClose: () => void;
}

function Player({ file }: { file: LibraryFile }) {
  const kind = kindOf(file);
  if (kind === "videos")
    return (
      <video controls preload="metadata" src={file.url} className="max-h-72 w-full rounded-xl bg-black" />
    );
  if (kind === "audios") return <audio controls preload="metadata" src={file.url} className="w-full" />;
  return <FileThumbnail file={file} className="h-40 w-full rounded-xl" />;
}

export function FileDialog({ file, folders, publicUrl, onBin, onClose }: FileDialogProps): ReactNode {
  const router = useRouter();
  const { can, revision } = file.editorial;
  const edits = useEdits(detailsOfFile(file, folders), { values: file, revision });
  const { values, edit } = edits;

  async function save() {
    if (edits.isUnsaved) {
      await edits.save();
      notify({ title: `${quoted(edits.values)} saved.` });
      router.refresh();
    }
    onClose();
  }

  return (
    <FormDialog
      wide
      title={file.name}
      description={
        <>
          {describeFile(file)} · added <Time value={file.createdAt} /> ·{" "}
          <a href={file.url} target="_blank" className="underline">
            Open the original
          </a>
        </>
      }
      submitLabel={can.update ? "Save" : "Done"}
      onSubmit={save}
      onClose={onClose}
      otherAction={
        can.bin && (
          <Button icon={LuTrash2} onClick={onBin}>
            Move to bin
          </Button>
        )
      }
    >
      {(errors) => (
        <div className="grid gap-x-6 gap-y-4 *:min-w-0 @xl:grid-cols-2">
          <EditsClash edits={edits} className="col-span-full" />
          <div className="space-y-4">
            <fieldset disabled={!can.update} className="min-w-0 space-y-4">
              {isViewable(file) ? (
                <FocalPointField
                  file={file}
                  value={values.focalPoint}
                  onChange={(focalPoint) => can.update && edit({ focalPoint })}
                />
              ) : (
                <Player file={file} />
              )}
              {can.update && <ReplaceButton file={file} />}
            </fieldset>
            <CopyField label="Address" value={new URL(file.url, publicUrl).href} />
          </div>
          <div className="space-y-4">
            <fieldset disabled={!can.update} className="min-w-0 space-y-3">
              <TextField
                label="Name"
                name="name"
                required
                value={values.name}
                onChange={({ target }) => edit({ name: target.value })}
                error={errors.name}
              />
              <TextArea
                label="Alt text"
                name="alternativeText"
                hint="What it shows, for readers who cannot see it."
                value={values.alternativeText ?? ""}
                onChange={({ target }) => edit({ alternativeText: target.value || null })}
                error={errors.alternativeText}
              />
              <TextField
                label="Caption"
                name="caption"
                value={values.caption ?? ""}
                onChange={({ target }) => edit({ caption: target.value || null })}
                error={errors.caption}
              />
              {folders.length > 0 && (
                <FolderSelect
                  label="Folder"
                  folders={folders}
                  value={values.folderId}
                  onChange={(folderId) => edit({ folderId })}
                />
              )}
            </fieldset>
            <section>
              <h3 className="mb-1.5 text-[0.8125rem] font-medium">Where it is used</h3>
              <Referrers uid={FILE_UID} documentId={file.documentId} empty="Nothing uses this file." />
            </section>
          </div>
        </div>
      )}
    </FormDialog>
  );
}
