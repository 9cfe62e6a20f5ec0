import type { Outline } from "../answers";
import { pathOf } from "../document";
import { dataOf, type Send } from "../transport";

export interface Referrers {
  /** The first few. */
  referrers: {
    uid: string;
    id: number;
    documentId: string;
    locale: string | null;
    title: string | null;
    binned: boolean;
  }[];
  total: number;
}

/** Look-ups across all types, for staff. */
export interface FindingClient {
  /** The best few of each type, drafts included. */
  search(words: string): Promise<Outline[]>;
  /** What else links to these documents, by a field or in its text. */
  referrers(uid: string, documentIds: string[]): Promise<Referrers>;
}

export function createFindingClient(send: Send): FindingClient {
  return {
    search: (_q) => dataOf(send("GET", "/_staff/search", { query: { _q } })),
    referrers: (uid, documentIds) =>
      dataOf(send("GET", pathOf("/_staff/referrers", uid), { query: { documentIds } })),
  };
}
