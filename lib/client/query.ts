import qs from "qs";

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
  publicationFilter?: "never-published" | "has-published-version" | "modified" | "unmodified";
  _q?: string;
  withHighlights?: boolean;
}

export interface Page<T> {
  data: T[];
  meta: { pagination: { page: number; pageSize: number; pageCount: number; total: number } };
}

export function queryString(query: object | undefined): string {
  return qs.stringify(query, { encodeValuesOnly: true, addQueryPrefix: true });
}
