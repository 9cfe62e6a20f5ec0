import type { Answer, BinnedEntry, Entry, Page, Version, WorkingEntry } from "./answers";
import { createBinClient, type BinClient } from "./bin";
import { DocumentCalls, pathOf, type RestoredVersion } from "./document";
import type { Input, NewInput } from "./model/input";
import type { HasDrafts } from "./model/registry";
import type { MayBeDraft, NoQuery } from "./model/result";
import type { Checked } from "./model/selection";
import type { CountQuery, EntryQuery, GuardedQuery, InLocale, ListQuery } from "./query";
import { dataOf, type Send } from "./transport";

export type VersionsQuery = InLocale & { pagination?: { page?: number; pageSize?: number } };

interface Documents<U extends string> extends BinClient<U> {
  find<const Q extends ListQuery<U> = NoQuery>(
    query?: Checked<Q, ListQuery<U>>,
  ): Promise<Page<Entry<U, Q>, Q>>;
  count(query?: CountQuery<U>): Promise<number>;
  /** Null if there is no such document. */
  findOne<const Q extends EntryQuery<U> = NoQuery>(
    documentId: string,
    query?: Checked<Q, EntryQuery<U>>,
  ): Promise<Entry<U, Q> | null>;
  create<const Q extends EntryQuery<U> = NoQuery>(
    data: NoInfer<NewInput<U, MayBeDraft<Q>>>,
    query?: Checked<Q, EntryQuery<U>>,
  ): Promise<Entry<U, Q>>;
  /** With a `locale` that the document lacks, adds that translation. */
  update<const Q extends GuardedQuery<U> = NoQuery>(
    documentId: string,
    data: Input<U>,
    query?: Checked<Q, GuardedQuery<U>>,
  ): Promise<Entry<U, Q>>;
  moveToBin<const Q extends EntryQuery<U> = NoQuery>(
    documentId: string,
    query?: Checked<Q, EntryQuery<U>>,
  ): Promise<BinnedEntry<U, Q>>;
  /** Newest first. */
  versions(documentId: string, query?: VersionsQuery): Promise<Page<Version>>;
  /** Makes that version the draft, and leaves the published one alone. */
  restoreVersion<const Q extends GuardedQuery<U> = NoQuery>(
    documentId: string,
    versionId: number,
    query?: Checked<Q, GuardedQuery<U>>,
  ): Promise<RestoredVersion<WorkingEntry<U, Q>>>;
}

interface Publishing<U extends string> {
  publish<const Q extends GuardedQuery<U> = NoQuery>(
    documentId: string,
    query?: Checked<Q, GuardedQuery<U>>,
  ): Promise<Answer<U, Q, false>>;
  unpublish<const Q extends EntryQuery<U> = NoQuery>(
    documentId: string,
    query?: Checked<Q, EntryQuery<U>>,
  ): Promise<WorkingEntry<U, Q>>;
  /** Puts the published version back in place of the draft. */
  discardDraft<const Q extends GuardedQuery<U> = NoQuery>(
    documentId: string,
    query?: Checked<Q, GuardedQuery<U>>,
  ): Promise<WorkingEntry<U, Q>>;
}

/** Only a type with drafts can be published. */
export type CollectionClient<U extends string> = Documents<U> &
  (false extends HasDrafts<U> ? unknown : Publishing<U>);

const TOTAL_ONLY = { fields: ["id"], pagination: { pageSize: 1 } };

export function createCollectionClient(send: Send, plural: string): CollectionClient<string> {
  const list = `/${plural}`;
  const one = (documentId: string): DocumentCalls => new DocumentCalls(send, pathOf(list, documentId));
  return {
    ...createBinClient(send, list),
    find: (query) => send("GET", list, { query }),
    count: async (query) =>
      (await send<Page<unknown>>("GET", list, { query: { ...query, ...TOTAL_ONLY } })).meta.pagination.total,
    findOne: async (documentId, query) => one(documentId).find(query),
    create: (data, query) => dataOf(send("POST", list, { query, body: { data } })),
    update: async (documentId, data, query) => one(documentId).update(data, query),
    moveToBin: async (documentId, query) => one(documentId).act("soft-delete", query),
    versions: async (documentId, query) => one(documentId).versions(query),
    restoreVersion: async (documentId, versionId, query) => one(documentId).restoreVersion(versionId, query),
    publish: async (documentId, query) => one(documentId).act("publish", query),
    unpublish: async (documentId, query) => one(documentId).act("unpublish", query),
    discardDraft: async (documentId, query) => one(documentId).act("discard-draft", query),
  };
}
