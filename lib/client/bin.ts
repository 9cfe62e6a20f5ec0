import type { BinnedEntry, Page, WorkingEntry } from "./answers";
import { pathOf } from "./document";
import type { Input } from "./model/input";
import type { NoQuery } from "./model/result";
import type { Checked } from "./model/selection";
import type { BinQuery, EntryQuery, InLocale } from "./query";
import { dataOf, type Send } from "./transport";

export interface BinClient<U extends string> {
  /** Newest first, unless `sort` is given. */
  findInBin<const Q extends BinQuery<U> = NoQuery>(
    query?: Checked<Q, BinQuery<U>>,
  ): Promise<Page<BinnedEntry<U, Q>, Q>>;
  /** Fails with 409 if a unique value has been taken meanwhile; `data` gives it another. */
  restore<const Q extends EntryQuery<U> = NoQuery>(
    documentId: string,
    data?: Input<U>,
    query?: Checked<Q, EntryQuery<U>>,
  ): Promise<WorkingEntry<U, Q>>;
  /** Removes a binned document for good. */
  purge(documentId: string, query?: InLocale): Promise<void>;
  /** Answers how many were purged. `before` spares whatever was binned after that time. */
  emptyBin(query?: InLocale & { before?: string | Date }): Promise<number>;
}

export function createBinClient<U extends string>(send: Send, base: string): BinClient<U> {
  const bin = `${base}/bin`;
  return {
    findInBin: (query) => send("GET", bin, { query }),
    restore: async (documentId, data, query) =>
      dataOf(send("PUT", `${pathOf(bin, documentId)}/recover`, { query, body: data && { data } })),
    purge: async (documentId, query) =>
      send("DELETE", `${pathOf(base, documentId)}/permanent-delete`, { query }),
    emptyBin: async (query) =>
      (await dataOf<{ count: number }>(send("DELETE", `${bin}/empty`, { query }))).count,
  };
}
