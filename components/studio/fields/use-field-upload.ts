import { useState } from "react";
import type { MediaFieldModel, MediaFile } from "@/lib/client";
import { reasonFor } from "../api";
import { kindOf, KINDS } from "../media/file-facts";
import { uploadFile } from "../media/upload-file";
import { listed } from "../wording";

interface FieldUpload {
  upload: (files: File[]) => Promise<void>;
  isUploading: boolean;
  failure: string | undefined;
}

/** Uploads files one by one, and adds each that is of a kind that the field takes. */
export function useFieldUpload(
  { allowedTypes }: MediaFieldModel,
  add: (files: MediaFile[]) => void,
): FieldUpload {
  const [underWay, setUnderWay] = useState(0);
  const [failure, setFailure] = useState<string>();

  function refuseKind(mime: string) {
    if (!allowedTypes || allowedTypes.includes(kindOf({ mime }))) return;
    throw new Error(
      `This field takes only ${listed(allowedTypes.map((kind) => KINDS[kind].label.toLowerCase()))}.`,
    );
  }

  async function upload(files: File[]) {
    setFailure(undefined);
    setUnderWay((count) => count + files.length);
    for (const file of files) {
      try {
        refuseKind(file.type);
        const uploaded = await uploadFile(file);
        // The browser goes by the file's name; the server has looked inside.
        refuseKind(uploaded.mime);
        add([uploaded]);
      } catch (error) {
        setFailure(`${file.name} could not be added. ${reasonFor(error)}`);
      }
      setUnderWay((count) => count - 1);
    }
  }
  return { upload, isUploading: underWay > 0, failure };
}
