import { dataOf, type Send } from "../transport";

export interface CdnStatus {
  zoneId: string;
  cacheSeconds: number;
  purgedAt: string | null;
  /** The tags of the next purge. */
  waiting: string[];
  failure: { reason: string; retryAt: string } | null;
}

export interface CdnClient {
  /** Null unless Cloudflare is set up. */
  status(): Promise<CdnStatus | null>;
  /** Adds every page and API answer to the next purge. */
  purge(): Promise<void>;
}

export function createCdnClient(send: Send): CdnClient {
  return {
    status: () => dataOf(send("GET", "/_staff/cdn")),
    purge: () => send("POST", "/_staff/cdn/purge"),
  };
}
