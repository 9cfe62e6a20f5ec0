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

export interface OrderParams extends ListParams, DayParams {
  status: StatusFilter | "";
}

export function orderPath({ documentId }: { documentId: string }): string {
  return `${ORDERS_PATH}/${encodeURIComponent(documentId)}`;
}

export function parseOrderParams(search: SearchParams): OrderParams {
  return {
    ...parseListParams(search),
    status: choiceParam(search.status, keysOf(STATUS_FILTERS)),
    ...parseDayParams(search),
  };
}

/** The list and its CSV file ask for the same orders. */
export function orderQuery({ q, status, from, to }: OrderParams): Pick<ListQuery, "_q" | "filters" | "sort"> {
  const createdAt = { ...(from && { $gte: from }), ...(to && { $lt: to }) };
  return {
    ...(q.trim() && { _q: q.trim() }),
    filters: { ...(status && STATUS_FILTERS[status].filters), ...((from || to) && { createdAt }) },
    sort: ["createdAt:desc", "id:desc"],
  };
}
