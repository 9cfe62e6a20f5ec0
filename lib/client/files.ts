import { createBinClient, type BinClient } from "./bin";
import { ifMatch, pathOf } from "./document";
import type { MediaFile } from "./media-file";
import type { FileUid } from "./model/registry";
import type { ListQuery } from "./query";
import { orNull, type Send } from "./transport";

export interface FileInfo {
  name?: string;
  alternativeText?: string | null;
  caption?: string | null;
  /** What a crop must keep, in percent from the left and from the top. */
  focalPoint?: { x: number; y: number } | null;
  /** A folder of the media library; null is the top. */
  folderId?: number | null;
}

/** A file is linked by its numeric `id`. In the bin it goes by its `documentId`, like any document. */
export interface FilesClient extends BinClient<FileUid> {
  /** Every match, unless `pagination` is given. */
  find(query?: Pick<ListQuery<FileUid>, "filters" | "sort" | "pagination" | "_q">): Promise<MediaFile[]>;
  findOne(id: number): Promise<MediaFile | null>;
  upload(file: Blob, info?: FileInfo): Promise<MediaFile>;
  /** With `ifRevision`, fails with 412 if the file has been changed since that revision. */
  update(id: number, info: FileInfo, guard?: { ifRevision?: number }): Promise<MediaFile>;
  /** Whatever shows the file shows the new content. The earlier content goes to the bin. */
  replace(id: number, file: Blob, info?: FileInfo): Promise<MediaFile>;
  moveToBin(id: number): Promise<MediaFile>;
}

const FILES = "/upload/files";

function fileForm(info: FileInfo, file?: Blob): FormData {
  const form = new FormData();
  form.set("fileInfo", JSON.stringify(info));
  if (file) form.set("files", file);
  return form;
}

export function createFilesClient(send: Send): FilesClient {
  return {
    ...createBinClient(send, FILES),
    find: (query) => send("GET", FILES, { query }),
    findOne: (id) => orNull(send("GET", pathOf(FILES, id))),
    upload: async (file, info = {}) =>
      (await send<[MediaFile]>("POST", "/upload", { body: fileForm(info, file) }))[0],
    update: (id, info, guard) =>
      send("POST", "/upload", { query: { id }, body: fileForm(info), headers: ifMatch(guard?.ifRevision) }),
    replace: (id, file, info = {}) => send("POST", "/upload", { query: { id }, body: fileForm(info, file) }),
    moveToBin: (id) => send("DELETE", pathOf(FILES, id)),
  };
}
