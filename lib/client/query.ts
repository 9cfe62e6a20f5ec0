import type { Condition, Filters } from "./model/filters";
import type { ContentTypeUid } from "./model/registry";
import type { Fields, Populate, Sort } from "./model/selection";

export interface InLocale {
  /** The default locale unless given. Lists and the bin also take `*`, for all. */
  locale?: string;
}

/** Which version of a document to read or write, and what to answer with. */
export interface EntryQuery<U extends string = ContentTypeUid> extends InLocale {
  /** `published` unless given: a write without `draft` publishes. */
  status?: "draft" | "published";
  fields?: Fields<U, "api">;
  populate?: Populate<U, "api">;
  withEditorial?: boolean;
}

export interface GuardedQuery<U extends string> extends EntryQuery<U> {
  /** Fails the write with 412 if the document has been saved since that revision. */
  ifRevision?: number;
}

export type PublicationFilter = "never-published" | "has-published-version" | "modified" | "unmodified";

export type Paging =
  | { page?: number; pageSize?: number; withCount?: boolean }
  | { start?: number; limit?: number; withCount?: boolean };

export interface ListQuery<U extends string = ContentTypeUid> extends EntryQuery<U> {
  filters?: Filters<U, "api">;
  sort?: Sort<U, "api">;
  pagination?: Paging;
  publicationFilter?: PublicationFilter;
  /** Words to search for. The matches are ranked, unless `sort` is given. */
  _q?: string;
  withHighlights?: boolean;
}

export type CountQuery<U extends string> = Pick<
  ListQuery<U>,
  "filters" | "status" | "locale" | "publicationFilter" | "_q"
>;

export interface BinQuery<U extends string = ContentTypeUid> extends Omit<ListQuery<U>, "filters" | "sort"> {
  filters?: Filters<U, "api", { deleted_at: Condition<string | Date> }>;
  sort?: Sort<U, "api", "deleted_at">;
}
