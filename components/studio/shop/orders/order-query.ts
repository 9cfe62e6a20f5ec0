import type { ListQuery } from "@/lib/client";
import {
  choiceParam,
  parseListParams,
  textParam,
  type ListParams,
  type SearchParams,
} from "../../list/list-params";

export const ORDERS_PATH = "/admin/orders";

export const STATUS_FILTERS = {
  attention: { label: "Needs attention", filters: { needsAttention: { $eq: true } } },
  unfulfilled: { label: "To fulfil", filters: { status: { $eq: "paid" }, hasProducts: { $eq: true } } },
  paid: { label: "Paid", filters: { status: { $eq: "paid" } } },
  fulfilled: { label: "Fulfilled", filters: { status: { $eq: "fulfilled" } } },
  refunded: { label: "Refunded", filters: { status: { $eq: "refunded" } } },
  pending: { label: "Pending", filters: { status: { $eq: "pending" } } },
  canceled: { label: "Canceled", filters: { status: { $eq: "canceled" } } },
};

export type StatusFilter = keyof typeof STATUS_FILTERS;

export interface OrderParams extends ListParams {
  status: StatusFilter | "";
  /** The ends of a span of days, as `dayEdge` writes them. */
  from: string;
  to: string;
}

export function orderPath({ documentId }: { documentId: string }): string {
  return `${ORDERS_PATH}/${encodeURIComponent(documentId)}`;
}

/** A day's first or last moment in this browser's zone, which the server does not know. It begins with the day. */
export function dayEdge(day: string, edge: "from" | "to"): string {
  if (!day) return "";
  const time = `${day}T${edge === "from" ? "00:00:00.000" : "23:59:59.999"}`;
  const minutes = -new Date(time).getTimezoneOffset();
  const offset = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return `${time}${minutes < 0 ? "-" : "+"}${offset}`;
}

function momentParam(value: SearchParams[string]): string {
  const text = textParam(value);
  return /^\d{4}-\d\d-\d\dT/.test(text) && !Number.isNaN(Date.parse(text)) ? text : "";
}

export function parseOrderParams(search: SearchParams): OrderParams {
  return {
    ...parseListParams(search),
    status: choiceParam(search.status, Object.keys(STATUS_FILTERS) as StatusFilter[]),
    from: momentParam(search.from),
    to: momentParam(search.to),
  };
}

/** The list and its CSV file ask for the same orders. */
export function orderQuery({ q, status, from, to }: OrderParams): Pick<ListQuery, "_q" | "filters" | "sort"> {
  const createdAt = {
    ...(from && { $gte: new Date(from).toISOString() }),
    ...(to && { $lte: new Date(to).toISOString() }),
  };
  return {
    ...(q.trim() && { _q: q.trim() }),
    filters: { ...(status && STATUS_FILTERS[status].filters), ...((from || to) && { createdAt }) },
    sort: ["createdAt:desc", "id:desc"],
  };
}
