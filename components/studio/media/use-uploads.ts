import { useRef, useState } from "react";
import type { MediaFile } from "@/lib/client";
import { reasonFor } from "../api";
import { useUnloadWarning } from "../use-unload-warning";
import { uploadFile } from "./upload-file";

export interface Upload {
  key: number;
  file: File;
  folderId: number | null;
  /** From 0 to 1; null while it waits for its turn. */
  sent: number | null;
  failure?: string;
  abort: AbortController;
}

export interface Uploads {
  /** Those under way, and those that failed and have not been dismissed. */
  list: Upload[];
  add: (files: Iterable<File>, folderId: number | null) => void;
  retry: (upload: Upload) => void;
  cancel: (upload: Upload) => void;
}

/** Sends files one after another. `onUploaded` may throw, to report a file as unfit. */
export function useUploads(onUploaded: (file: MediaFile) => void): Uploads {
  const [list, setList] = useState<Upload[]>([]);
  const queue = useRef({ last: Promise.resolve(), count: 0 });
  useUnloadWarning(list.some(({ failure }) => !failure));

  const remove = ({ key }: Upload) => setList((all) => all.filter((other) => other.key !== key));
  const change = ({ key }: Upload, news: Partial<Upload>) =>
    setList((all) => all.map((other) => (other.key === key ? { ...other, ...news } : other)));

  async function send(upload: Upload) {
    const { file, folderId, abort } = upload;
    const onProgress = (sent: number) => change(upload, { sent });
    try {
      onProgress(0);
      onUploaded(await uploadFile(file, { folderId, signal: abort.signal, onProgress }));
      remove(upload);
    } catch (error) {
      change(upload, { failure: reasonFor(error) });
    }
  }

  function add(files: Iterable<File>, folderId: number | null) {
    for (const file of files) {
      const upload = { key: ++queue.current.count, file, folderId, sent: null, abort: new AbortController() };
      setList((all) => [...all, upload]);
      queue.current.last = queue.current.last.then(() => send(upload));
    }
  }

  return {
    list,
    add,
    retry(upload) {
      remove(upload);
      add([upload.file], upload.folderId);
    },
    cancel(upload) {
      upload.abort.abort();
      remove(upload);
    },
  };
}
