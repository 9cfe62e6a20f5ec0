import type { Article, Binned, ListQuery, Term } from "@/lib/client";
import { choiceParam, parseListParams, type ListParams, type SearchParams } from "../list/list-params";
import { PLURALS, type Plural } from "../wording";

export type BinEntry = Binned<Article | Term>;

export interface BinParams extends ListParams {
  /** Articles when not set. */
  type: Plural | "";
}

export function parseBinParams(search: SearchParams): BinParams {
  return { ...parseListParams(search), type: choiceParam(search.type, PLURALS) };
}

export function binQuery({ q }: BinParams): ListQuery {
  const words = q.trim();
  return {
    fields: ["name", "sample"],
    withEditorial: true,
    ...(words && { _q: words, withHighlights: true }),
  };
}

const DAY_MS = 86_400_000;

/** A day that has begun counts, so what was binned a moment ago shows the whole retention period. */
export function daysLeft(entry: BinEntry, now: string): number {
  return Math.max(0, Math.ceil((Date.parse(entry.purge_at) - Date.parse(now)) / DAY_MS));
}
