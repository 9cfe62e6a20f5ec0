// All that `masthead-cms/client` exports. Whatever is added here is promised for good.
export type { BinnedEntry, Entry, Page } from "./answers";
export { ApiError } from "./api-error";
export { createClient, type Client } from "./client";
export type { CollectionClient } from "./collection";
export type { MediaFile } from "./media-file";
export type * as Data from "./model/data";
export type { Input } from "./model/input";
export type * as Schema from "./model/schema";
export type * as UID from "./model/uid";
export type { BinQuery, EntryQuery, ListQuery } from "./query";
export type { SingleClient } from "./single";
export type { ClientOptions } from "./transport";
