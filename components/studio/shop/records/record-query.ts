import { keysOf } from "@/components/ui/choices";
import type { ListQuery } from "@/lib/client";
import {
  choiceParam,
  parseDayParams,
  parseListParams,
  type DayParams,
  type ListParams,
  type SearchParams,
} from "../../list/list-params";

/** What the status filter of orders or of payments offers. */
export type StatusFilters = Record<string, { label: string; filters: ListQuery["filters"] }>;

export interface RecordParams extends ListParams, DayParams {
  status: string;
}

export function parseRecordParams(statuses: StatusFilters, search: SearchParams): RecordParams {
  return {
    ...parseListParams(search),
    status: choiceParam(search.status, keysOf(statuses)),
    ...parseDayParams(search),
  };
}

/** A list and its CSV file ask for the same records. */
export function recordQuery(
  statuses: StatusFilters,
  { q, status, from, to }: RecordParams,
): Pick<ListQuery, "_q" | "filters" | "sort"> {
  const createdAt = { ...(from && { $gte: from }), ...(to && { $lt: to }) };
  return {
    ...(q.trim() && { _q: q.trim() }),
    filters: { ...statuses[status]?.filters, ...((from || to) && { createdAt }) },
    sort: ["createdAt:desc", "id:desc"],
  };
}
