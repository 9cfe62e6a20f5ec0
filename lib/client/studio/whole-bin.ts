import type { BinStamp, Editorial, Outline, Page } from "../answers";
import { pathOf } from "../document";
import { dataOf, type Send } from "../transport";
import type { Referrers } from "./finding";

export type BinnedOutline = Outline<BinStamp & { editorial: Editorial }>;

/** Counts by route. Types with none are left out. */
export type Tally = Record<string, number>;

interface Address {
  route: string;
  documentId: string;
  locale?: string | null | undefined;
}

/** The bins of all types as one, for staff. */
export interface WholeBinClient {
  /** Last binned first. */
  find(query: {
    route?: string | undefined;
    _q?: string | undefined;
    pagination: object;
  }): Promise<Page<BinnedOutline>>;
  /** With `until`, only what was there by that time. */
  tally(until?: string): Promise<Tally>;
  /** What links to those, and is not among them. */
  referrers(until: string): Promise<Referrers>;
  /** The whole document, with its components and the names of what it links to. */
  open(address: Address): Promise<Record<string, unknown>>;
  /** Fails with 409 if a unique value has been taken meanwhile; `data` gives it another. */
  restore(address: Address, data?: object): Promise<Record<string, unknown>>;
  purge(address: Address): Promise<void>;
  /** Answers how many of this type were purged. */
  empty(route: string, before: string): Promise<number>;
}

export function createWholeBinClient(send: Send): WholeBinClient {
  const base = "/_staff/bin";
  const about = <T>(
    method: "GET" | "PUT" | "DELETE",
    { route, documentId, locale }: Address,
    body?: object,
  ) =>
    send<T>(method, pathOf(pathOf(base, route), documentId), {
      query: { locale: locale ?? undefined },
      body,
    });
  return {
    find: (query) => send("GET", base, { query }),
    tally: (until) => dataOf(send("GET", `${base}-tally`, { query: { until } })),
    referrers: (until) => dataOf(send("GET", `${base}-referrers`, { query: { until } })),
    open: (address) => dataOf(about("GET", address)),
    restore: (address, data) => dataOf(about("PUT", address, { data })),
    purge: (address) => about("DELETE", address),
    empty: async (route, before) =>
      (await dataOf<{ count: number }>(send("DELETE", pathOf(base, route), { query: { before } }))).count,
  };
}
