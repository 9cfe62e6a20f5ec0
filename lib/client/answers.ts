import type { FieldName } from "./model/attributes";
import type { ContentTypeUid, Known } from "./model/registry";
import type { MayBeDraft, NoQuery, Param, Result } from "./model/result";
import type { Flat } from "./model/values";

/** Who did something: one of the staff, a member, an API token, or Masthead itself. */
export interface ActorRef {
  kind: "staff" | "member" | "token" | "system" | "anonymous";
  id: number | null;
  name: string;
}

/** `modified` is a published document whose draft has changed since. */
export type PublicationState = "draft" | "published" | "modified";

/** What `withEditorial` adds to each entry. */
export interface Editorial {
  state: PublicationState;
  revision: number;
  updatedBy: ActorRef;
  /** What the caller may do to this document. */
  can: Record<"update" | "publish" | "bin" | "restore" | "purge", boolean>;
}

/** A run of plain text, and whether it matched the search. */
export interface HighlightPart {
  text: string;
  match: boolean;
}

/** `Extra` when the flag is true, and optional when it may be. */
type Flagged<Flag, Extra> = [Flag] extends [true] ? Extra : true extends Flag ? Partial<Extra> : unknown;

/** For each field that matched `_q`, a passage around the match. */
type Highlights<U> = Partial<Record<U extends Known ? FieldName<U, "api"> : string, HighlightPart[]>>;

export type Answer<U, Query, Draft> = U extends unknown
  ? Flat<
      Result<U, Query, "api", Draft> &
        Flagged<Param<Query, "withEditorial">, { editorial: Editorial }> &
        Flagged<Param<Query, "withHighlights">, { highlights?: Highlights<U> }>
    >
  : never;

/** A document as the API answers `Query`: with its `fields`, its `populate`, and nothing private. */
export type Entry<U extends string = ContentTypeUid, Query = NoQuery> = Answer<U, Query, MayBeDraft<Query>>;

/** An entry that may be a draft, whatever status was asked for. */
export type WorkingEntry<U, Query> = Answer<U, Query, true>;

export interface BinStamp {
  deleted: true;
  deleted_at: string;
  deleted_by: ActorRef;
  /** When the bin's retention ends. */
  purge_at: string;
}

export type BinnedEntry<U extends string = ContentTypeUid, Query = NoQuery> = Flat<
  WorkingEntry<U, Query> & BinStamp
>;

type Totals<Paging, Counts> = false extends Param<Paging, "withCount"> ? Partial<Counts> : Counts;

type PaginationFor<Paging> = [Param<Paging, "start"> | Param<Paging, "limit">] extends [undefined]
  ? Flat<{ page: number; pageSize: number } & Totals<Paging, { pageCount: number; total: number }>>
  : Flat<{ start: number; limit: number } & Totals<Paging, { total: number }>>;

type EachPagination<Paging> = Paging extends unknown ? PaginationFor<Paging> : never;

/** One page of a list. It is numbered, unless `Query` asks by `start` and `limit`. */
export interface Page<Item, Query = NoQuery> {
  data: Item[];
  meta: { pagination: EachPagination<Param<Query, "pagination">> };
}

/** What one write stored. */
export interface Version {
  id: number;
  createdAt: string;
  actor: ActorRef;
  via: string;
  action: string;
  /** Whether this version went live. */
  published: boolean;
  data: Record<string, unknown>;
}

/** A document of any type, with its title field and little else. */
export interface Outline<Extra = unknown> {
  route: string;
  entry: Extra & {
    id: number;
    documentId: string;
    locale?: string | null;
    highlights?: Record<string, HighlightPart[] | undefined>;
  };
}

/** One step from a document down to a value. Into a component it names that, and in a list its place, from 1. */
export interface FieldStep {
  field: string;
  component?: string;
  position?: number;
}

/** A part of a version that could not be restored, and why. */
export interface Omission {
  path: FieldStep[];
  message: string;
}
