import type { ContentTypeSchema, SchemaSource } from "../schema/definition";
import { FILE_UID } from "../schema/model";

/** Such as `small_`. A file from Strapi may have sizes of any name. */
const FORMAT_PREFIX = /^[^_]+_/;
const EDITION_AND_EXTENSION = /(\.[0-9a-f]{8})?(\.[^.]*)?$/;

const measured = { writable: false, searchable: false };

/** Files are documents, so they are queried, linked and binned like any other. */
export const fileSchema: SchemaSource = {
  uid: FILE_UID,
  origin: "the media library",
  schema: {
    collectionName: "masthead_files",
    info: { singularName: "file", pluralName: "files" },
    attributes: {
      name: { type: "string", required: true, minLength: 1, maxLength: 255 },
      alternativeText: { type: "text" },
      caption: { type: "text" },
      focalPoint: { type: "json" },
      folderId: { type: "integer", private: true },
      width: { type: "integer", ...measured },
      height: { type: "integer", ...measured },
      formats: { type: "json", ...measured },
      hash: { type: "string", unique: true, required: true, ...measured },
      ext: { type: "string", required: true, ...measured },
      mime: { type: "string", required: true, ...measured },
      size: { type: "decimal", required: true, ...measured },
      url: { type: "text", required: true, ...measured },
      previewUrl: { type: "text", ...measured },
      provider: { type: "string", required: true, ...measured },
      provider_metadata: { type: "json", ...measured },
    },
  } satisfies ContentTypeSchema,
};

/** One stored copy of a file: the original, or a smaller size of an image. */
export interface Rendition {
  hash: string;
  ext: string;
  mime: string;
  url: string;
  width?: number | null;
  height?: number | null;
}

export interface StoredFile extends Rendition {
  formats: Record<string, Rendition> | null;
}

export function renditionsOf(file: StoredFile): Rendition[] {
  return [file, ...Object.values(file.formats ?? {})];
}

/** The keys of all its sizes that the store holds. An imported file may still be at its old host. */
export function storedKeysOf(file: StoredFile): string[] {
  return renditionsOf(file)
    .filter(({ url }) => url?.startsWith("/uploads/"))
    .map(keyOf);
}

export interface FileRow {
  url: string;
  formats: string | null;
}

export function storedKeysOfRow({ url, formats }: FileRow): string[] {
  return storedKeysOf({ url, formats: JSON.parse(formats ?? "null") } as StoredFile);
}

/** The hash in a key, and then what the file's own would be if that is one of its smaller sizes'. */
export function hashesIn(key: string): [string, string] {
  const hash = key.replace(EDITION_AND_EXTENSION, "");
  return [hash, hash.replace(FORMAT_PREFIX, "")];
}

/** The name of a rendition's bytes in the store, which is the last part of its address. */
export function keyOf({ url }: Rendition): string {
  return url.slice(url.lastIndexOf("/") + 1);
}
