import { createCollectionClient, type CollectionClient } from "./collection";
import type { Collections, MediaFile, Singles } from "./content";
import type { EntryQuery } from "./query";
import { createStaffClient, type StaffClient } from "./staff";
import { createTransport, orNull, type ClientOptions } from "./transport";

export { ApiError, type Clash } from "./api-error";
export type { CollectionClient, Data } from "./collection";
export type * from "./content";
export type { EntryQuery, ListQuery, Page } from "./query";

export interface FileInfo {
  alternativeText?: string | null;
  caption?: string | null;
}

export interface Client {
  collection<Plural extends keyof Collections>(plural: Plural): CollectionClient<Collections[Plural]>;
  /** Null until the single type has been saved. */
  single<Name extends keyof Singles>(name: Name, query?: EntryQuery): Promise<Singles[Name] | null>;
  upload(file: File, info?: FileInfo): Promise<MediaFile>;
  describeFile(id: number, info: FileInfo): Promise<MediaFile>;
  staff: StaffClient;
}

function fileForm(info: FileInfo, file?: File): FormData {
  const form = new FormData();
  form.set("fileInfo", JSON.stringify(info));
  if (file) form.set("files", file);
  return form;
}

/** The content API's client, on the server and in the browser alike. Refusals throw `ApiError`. */
export function createClient(options: ClientOptions = {}): Client {
  const send = createTransport(options);
  return {
    collection: (plural) => createCollectionClient(send, plural),
    single: async (name, query) =>
      (await orNull(send<{ data: Singles[typeof name] }>("GET", `/${name}`, { query })))?.data ?? null,
    upload: async (file, info = {}) =>
      (await send<[MediaFile]>("POST", "/upload", { body: fileForm(info, file) }))[0],
    describeFile: (id, info) => send("POST", "/upload", { query: { id }, body: fileForm(info) }),
    staff: createStaffClient(send),
  };
}
