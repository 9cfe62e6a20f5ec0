import { createClient as createTypedClient } from "./client";
import type { Collections, MediaFile, Singles } from "./content";
import type { FileInfo } from "./files";
import { createStaffClient, type StaffClient } from "./staff";
import type { ClientOptions } from "./transport";
import type { CollectionClient, EntryQuery } from "./untyped";

export type { ActorRef, Editorial, HighlightPart, PublicationState } from "./answers";
export { ApiError, type Clash } from "./api-error";
export type * from "./content";
export type * from "./untyped";

export interface Client {
  collection<Plural extends keyof Collections>(plural: Plural): CollectionClient<Collections[Plural]>;
  /** Null until the single type has been saved. */
  single<Name extends keyof Singles>(name: Name, query?: EntryQuery): Promise<Singles[Name] | null>;
  upload(file: File, info?: FileInfo): Promise<MediaFile>;
  describeFile(id: number, info: FileInfo): Promise<MediaFile>;
  staff: StaffClient;
}

/** The client as the studio and the website use it. */
export function createClient(options: ClientOptions = {}): Client {
  const client = createTypedClient(options);
  return {
    collection: (plural: string) => client.collection(plural) as never,
    single: (name: string, query) => client.single(name).find(query) as never,
    upload: client.files.upload,
    describeFile: client.files.update,
    staff: createStaffClient(client.request),
  };
}
