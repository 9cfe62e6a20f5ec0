import type { MediaFile } from "@/lib/client";
import { createClient } from "@/lib/client/client";
import type { ClientOptions } from "@/lib/client/transport";
import { fetchAsStaff } from "../api";

interface UploadOptions {
  /** Hears how much has been sent, from 0 to 1. */
  onProgress?: (sent: number) => void;
  signal?: AbortSignal;
  folderId?: number | null;
  /** The id of a file whose content this takes the place of. */
  replaces?: number;
}

const LARGEST_MB = 200;

// Of a browser's ways to send a request, only XMLHttpRequest tells how far an upload has come.
async function sendWithProgress(request: Request, { onProgress, signal }: UploadOptions): Promise<Response> {
  const body = await request.blob();
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open(request.method, request.url);
    request.headers.forEach((value, name) => xhr.setRequestHeader(name, value));
    xhr.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total);
    xhr.onload = () => resolve(new Response(xhr.responseText, { status: xhr.status }));
    xhr.onerror = xhr.onabort = () => reject(new Error("The upload was cut off."));
    signal?.addEventListener("abort", () => xhr.abort());
    xhr.send(body);
  });
}

/** For the one call that sends this file. It fails as any other call of the studio's does. */
export function transportForUpload(file: File, options: UploadOptions): ClientOptions {
  // The server refuses it too, but only once that much has been sent.
  if (file.size > LARGEST_MB * 1024 * 1024) throw new Error(`A file is at most ${LARGEST_MB} MB.`);
  return {
    fetch: (request) => fetchAsStaff(request, () => sendWithProgress(request, options)),
  };
}

/** Adds a file to the media library. */
export async function uploadFile(file: File, options: UploadOptions = {}): Promise<MediaFile> {
  const { files } = createClient(transportForUpload(file, options));
  const { replaces, folderId } = options;
  return replaces === undefined ? files.upload(file, { folderId }) : files.replace(replaces, file);
}
