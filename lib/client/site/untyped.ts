import type { PublicationFilter } from "../query";
import type { Binned } from "./content";

/** Which version of a document to read or write, and what to answer with. */
export interface EntryQuery {
  /** `published` unless given: a write without `draft` publishes. */
  status?: "draft" | "published";
  locale?: string;
  fields?: readonly string[];
  populate?: string | readonly string[] | Record<string, unknown>;
  withEditorial?: boolean;
}

export interface ListQuery extends EntryQuery {
  filters?: Record<string, unknown>;
  sort?: string | readonly string[];
  pagination?: { page?: number; pageSize?: number };
  publicationFilter?: PublicationFilter;
  _q?: string;
  withHighlights?: boolean;
}

export interface Page<T> {
  data: T[];
  meta: { pagination: { page: number; pageSize: number; pageCount: number; total: number } };
}

/** A relation takes document ids, or `{ connect, disconnect }`; a media field takes a file's `id`. */
export type Data = Record<string, unknown>;

export interface CollectionClient<T> {
  find(query?: ListQuery): Promise<Page<T>>;
  count(query?: Pick<ListQuery, "filters" | "status" | "publicationFilter" | "_q">): Promise<number>;
  findOne(documentId: string, query?: EntryQuery): Promise<T | null>;
  create(data: Data, query?: EntryQuery): Promise<T>;
  /** With `ifRevision`, fails with 412 if the document has been saved since that revision. */
  update(documentId: string, data: Data, query?: EntryQuery & { ifRevision?: number }): Promise<T>;
  publish(documentId: string, query?: EntryQuery): Promise<T>;
  unpublish(documentId: string, query?: EntryQuery): Promise<T>;
  moveToBin(documentId: string): Promise<Binned<T>>;
  /** Fails with 409 if a unique value has been taken meanwhile; `data` gives it another. */
  restore(documentId: string, data?: Data): Promise<T>;
  purge(documentId: string): Promise<void>;
}
