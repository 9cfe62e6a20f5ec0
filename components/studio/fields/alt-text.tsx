import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { TextArea } from "@/components/ui/field";
import type { MediaFile } from "@/lib/client";
import { reasonFor } from "../api";
import { EditsClash } from "../edits/edits-clash";
import { useEdits } from "../edits/use-edits";
import { detailsOfFile } from "../media/file-details";
import { useUnloadWarning } from "../use-unload-warning";

const PAUSE_MS = 800;

/** It belongs to the file, not to the document that shows it, and is saved there at each pause in typing. */
export function AltText({ file }: { file: MediaFile }): ReactNode {
  // A linked file comes without its folder and revision, which a save looks up.
  const edits = useEdits(detailsOfFile(file), { values: { ...file, folderId: null }, revision: 0 });
  const {
    values: { alternativeText: text },
    isUnsaved,
  } = edits;
  const isClashing = edits.clashes.length > 0;
  const [failure, setFailure] = useState<string>();
  useUnloadWarning(isUnsaved);

  function save() {
    edits.save().then(
      () => setFailure(undefined),
      (error: unknown) => setFailure(edits.clashes.length > 0 ? undefined : `Not saved. ${reasonFor(error)}`),
    );
  }

  const onPause = useEffectEvent(save);
  useEffect(() => {
    if (!isUnsaved || isClashing) return;
    const timer = setTimeout(onPause, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text, isUnsaved, isClashing]);
  // The Back button takes the field away without a blur.
  useEffect(() => () => onPause(), []);

  return (
    <>
      <TextArea
        label="Alt text"
        hint="For readers who cannot see it. It changes wherever the image is used."
        error={failure}
        value={text ?? ""}
        onChange={({ target }) => edits.edit({ alternativeText: target.value || null })}
        onBlur={save}
      />
      <EditsClash edits={edits} />
    </>
  );
}
