import type { Page } from "../answers";
import { dataOf, type Send } from "../transport";

/** One token, from one moment on. */
export interface Period {
  tokenId: number;
  since: string;
}

export interface KnownToken {
  id: number;
  name: string;
  revoked: boolean;
}

/** All that a token did to one translation, or to one layout of the studio. */
export interface TokenChange {
  key: string;
  uid: string;
  /** Null for a layout. */
  documentId: string | null;
  locale: string | null;
  title: string | null;
  /** As the audit log names them. */
  actions: string[];
  lastAt: string;
  reverted: boolean;
  inBin: boolean;
  /** Why it cannot be reverted. */
  obstacle: "purged" | "binned-by-other" | "history-pruned" | null;
  /** The names of those whose later edits reverting would take back too. */
  laterEditors: string[];
}

export interface Reverted {
  reverted: number;
  problems: { key: string; title: string | null; message: string }[];
}

export interface TokenChangesClient {
  tokens(): Promise<KnownToken[]>;
  list(query: Period & { pagination?: { page?: number; pageSize?: number } }): Promise<Page<TokenChange>>;
  /** Without `keys`, all that nobody else has edited since. */
  revert(period: Period, keys?: string[]): Promise<Reverted>;
}

export function createTokenChangesClient(send: Send): TokenChangesClient {
  const path = "/_staff/token-changes";
  return {
    tokens: () => dataOf(send("GET", `${path}/tokens`)),
    list: (query) => send("GET", path, { query }),
    revert: (period, keys) => dataOf(send("POST", `${path}/revert`, { body: { ...period, keys } })),
  };
}
