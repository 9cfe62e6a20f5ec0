export const PAYMENTS_PATH = "/admin/payments";

export const PAYMENT_FILTERS = {
  "order-missing": { label: "Order missing", filters: { orderMissing: { $eq: true } } },
  succeeded: { label: "Succeeded", filters: { status: { $eq: "succeeded" } } },
  pending: { label: "Pending", filters: { status: { $eq: "pending" } } },
  failed: { label: "Failed", filters: { status: { $eq: "failed" } } },
  canceled: { label: "Canceled", filters: { status: { $eq: "canceled" } } },
};

export function paymentPath({ documentId }: { documentId: string }): string {
  return `${PAYMENTS_PATH}/${encodeURIComponent(documentId)}`;
}
