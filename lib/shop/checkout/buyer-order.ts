import { notFound, timeAfter, type Context } from "@/lib/cms";
import { amountFields, findOrders, inMajorUnits, loadOrder, type Order } from "../orders/order";
import { readPath } from "../readers/links";
import { isOutage } from "../stripe/client";
import { checkoutOf } from "./checkouts";
import { askStripe } from "./close-checkout";

// However often pages poll, Stripe is asked about one order no more often than this.
const PAUSE_SECONDS = { confirming: 1, waiting: 10 };

export const buyerStates = ["confirming", "waiting", "paid", "failed", "canceled", "refunded"] as const;

function stateOf({ status, awaitingBank, cancelReason }: Order): (typeof buyerStates)[number] {
  if (status === "pending") return awaitingBank ? "waiting" : "confirming";
  if (cancelReason === "payment-failed") return "failed";
  return status === "fulfilled" ? "paid" : status;
}

/** While Stripe is down, what we know is the answer. */
async function upToDate(ctx: Context, order: Order): Promise<Order> {
  const state = stateOf(order);
  if (state !== "confirming" && state !== "waiting") return order;
  const { asked_at } = await checkoutOf(ctx, order);
  if (asked_at > timeAfter(ctx.now(), -PAUSE_SECONDS[state])) return order;
  await askStripe(ctx, order).catch((error: unknown) => {
    if (!isOutage(error)) throw error;
  });
  return loadOrder(ctx, order.documentId);
}

/** An order for whoever holds its Session's id, which Stripe gives only to the buyer and nobody can guess. */
export async function orderForBuyer(ctx: Context, sessionId: string): Promise<object> {
  const [found] = /^[\w-]+$/.test(sessionId) ? await findOrders(ctx, { stripeSessionId: sessionId }) : [];
  if (!found) throw notFound("There is no such order.");
  const order = await upToDate(ctx, found);
  const { reference, currency, customerEmail, shippingAddress, test } = order;
  const items = [];
  for (const item of order.items) items.push({ ...item, readUrl: await readPath(ctx, order, item) });
  return {
    reference,
    state: stateOf(order),
    placed: order.awaitingBank || order.completedAt !== null,
    items,
    currency,
    ...inMajorUnits(Object.fromEntries(amountFields.map((field) => [field, order[field]])), currency),
    customerEmail,
    shippingAddress,
    test,
  };
}
