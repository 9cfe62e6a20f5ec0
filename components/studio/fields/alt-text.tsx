import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { TextArea } from "@/components/ui/field";
import type { MediaFile } from "@/lib/client";
import { api, reasonFor } from "../api";
import { useUnloadWarning } from "../use-unload-warning";

const PAUSE_MS = 800;

/** It belongs to the file, not to the document that shows it, and is saved there at each pause in typing. */
export function AltText({ file }: { file: MediaFile }): ReactNode {
  const [text, setText] = useState(file.alternativeText ?? "");
  const [saved, setSaved] = useState(text);
  const [failure, setFailure] = useState<string>();
  const queue = useRef(Promise.resolve());
  useUnloadWarning(text !== saved);

  function save() {
    if (text === saved) return;
    queue.current = queue.current.then(async () => {
      try {
        await api.staff.media.update(file.id, { alternativeText: text || null });
        setSaved(text);
        setFailure(undefined);
      } catch (error) {
        setFailure(`Not saved. ${reasonFor(error)}`);
      }
    });
  }

  const onPause = useEffectEvent(save);
  useEffect(() => {
    const timer = setTimeout(onPause, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text, saved]);

  return (
    <TextArea
      label="Alt text"
      hint="For readers who cannot see it. It changes wherever the image is used."
      error={failure}
      value={text}
      onChange={(event) => setText(event.target.value)}
      onBlur={save}
    />
  );
}
