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

export function orderPath({ documentId }: { documentId: string }): string {
  return `${ORDERS_PATH}/${encodeURIComponent(documentId)}`;
}
