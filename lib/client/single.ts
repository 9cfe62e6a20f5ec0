import type { Answer, BinnedEntry, Entry, Page, Version, WorkingEntry } from "./answers";
import { createBinClient, type BinClient } from "./bin";
import type { VersionsQuery } from "./collection";
import { DocumentCalls, type RestoredVersion } from "./document";
import type { Input } from "./model/input";
import type { HasDrafts } from "./model/registry";
import type { NoQuery } from "./model/result";
import type { Checked } from "./model/selection";
import type { EntryQuery, GuardedQuery } from "./query";
import type { Send } from "./transport";

interface Document<U extends string> extends BinClient<U> {
  /** Null until it has been saved. */
  find<const Q extends EntryQuery<U> = NoQuery>(
    query?: Checked<Q, EntryQuery<U>>,
  ): Promise<Entry<U, Q> | null>;
  /** Creates the document, or its translation, if there is none. */
  update<const Q extends GuardedQuery<U> = NoQuery>(
    data: Input<U>,
    query?: Checked<Q, GuardedQuery<U>>,
  ): Promise<Entry<U, Q>>;
  moveToBin<const Q extends EntryQuery<U> = NoQuery>(
    query?: Checked<Q, EntryQuery<U>>,
  ): Promise<BinnedEntry<U, Q>>;
  versions(query?: VersionsQuery): Promise<Page<Version>>;
  /** Makes that version the draft, and leaves the published one alone. */
  restoreVersion<const Q extends GuardedQuery<U> = NoQuery>(
    versionId: number,
    query?: Checked<Q, GuardedQuery<U>>,
  ): Promise<RestoredVersion<WorkingEntry<U, Q>>>;
}

interface Publishing<U extends string> {
  publish<const Q extends GuardedQuery<U> = NoQuery>(
    query?: Checked<Q, GuardedQuery<U>>,
  ): Promise<Answer<U, Q, false>>;
  unpublish<const Q extends EntryQuery<U> = NoQuery>(
    query?: Checked<Q, EntryQuery<U>>,
  ): Promise<WorkingEntry<U, Q>>;
  discardDraft<const Q extends GuardedQuery<U> = NoQuery>(
    query?: Checked<Q, GuardedQuery<U>>,
  ): Promise<WorkingEntry<U, Q>>;
}

export type SingleClient<U extends string> = Document<U> &
  (false extends HasDrafts<U> ? unknown : Publishing<U>);

export function createSingleClient(send: Send, singular: string): SingleClient<string> {
  const path = `/${singular}`;
  const document = new DocumentCalls(send, path);
  return {
    ...createBinClient(send, path),
    find: (query) => document.find(query),
    update: (data, query) => document.update(data, query),
    moveToBin: (query) => document.act("soft-delete", query),
    versions: (query) => document.versions(query),
    restoreVersion: (versionId, query) => document.restoreVersion(versionId, query),
    publish: (query) => document.act("publish", query),
    unpublish: (query) => document.act("unpublish", query),
    discardDraft: (query) => document.act("discard-draft", query),
  };
}
