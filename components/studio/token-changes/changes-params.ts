import type { KnownToken } from "@/lib/client/studio/token-changes";
import {
  instantParam,
  parseListParams,
  textParam,
  type ListParams,
  type SearchParams,
} from "../list/list-params";

export const CHANGES_PATH = "/admin/settings/changes";

const DAY_MS = 24 * 60 * 60 * 1000;

export interface ChangesParams extends ListParams {
  /** A token's id. */
  token: string;
  since: string;
}

/** By default the newest token, over the last day. */
export function parseChangesParams(search: SearchParams, tokens: KnownToken[]): ChangesParams {
  const token = tokens.find(({ id }) => String(id) === textParam(search.token)) ?? tokens[0];
  const yesterday = new Date(Date.now() - DAY_MS);
  yesterday.setSeconds(0, 0);
  return {
    ...parseListParams(search),
    token: String(token?.id ?? ""),
    since: instantParam(search.since) || yesterday.toISOString(),
  };
}
