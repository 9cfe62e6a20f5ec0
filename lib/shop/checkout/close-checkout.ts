import { z } from "zod";
import { parseForm, sql, type Context } from "@/lib/cms";
import { asStripe, asSystem } from "../acting";
import { applyPayment } from "../events/apply-event";
import { cancelOrder } from "../orders/cancel";
import { isOfMode, isPretence, loadOrder, type CancelReason, type Order } from "../orders/order";
import { shopOf } from "../state";
import { closePayment, retrievePayment } from "../stripe/calls";
import type { PaymentReport } from "../stripe/reports";
import { pendingCheckouts, updateCheckout } from "./checkouts";

const abandonFormat = z.object({
  checkout: z
    .string("checkout must be text.")
    .regex(/^[^\0]*$/, "checkout must be text.")
    .optional(),
});

function apply(
  ctx: Context,
  { documentId }: Order,
  report: PaymentReport,
  why?: CancelReason,
): Promise<void> {
  return ctx.transaction(async (tx) => applyPayment(tx, await loadOrder(tx, documentId), report, why));
}

function isKnownToStripe(ctx: Context, order: Order): boolean {
  return Boolean(order.stripeSessionId ?? order.stripePaymentIntentId) && isOfMode(order, shopOf(ctx).mode);
}

/** Learns from Stripe what an event would have told us. */
export async function askStripe(ctx: Context, order: Order): Promise<void> {
  await updateCheckout(ctx, order, { asked_at: ctx.now().toISOString() });
  const report = isKnownToStripe(ctx, order) && (await retrievePayment(ctx, order));
  if (report && report.state !== "open") await apply(asStripe(ctx), order, report);
}

/** Units are freed only once the buyer can no longer pay for them. If they just have, the order is paid instead. */
export async function closeCheckout(ctx: Context, order: Order, reason: CancelReason): Promise<void> {
  const isKnown = isKnownToStripe(ctx, order);
  // One that is still being started is not the one that the buyer has come back from.
  if (!isKnown && reason === "abandoned") return;
  const report = isKnown && (await closePayment(ctx, order));
  if (report) return apply(ctx, order, report, reason);
  // A real payment that today's keys cannot see waits for its own keys to return.
  const { mode } = shopOf(ctx);
  if (!isOfMode(order, mode) && !isPretence(order, mode)) return;
  await ctx.transaction(async (tx) => cancelOrder(tx, await loadOrder(tx, order.documentId), reason));
}

export async function closeCheckoutsOf(ctx: Context, browser: string, reason: CancelReason): Promise<void> {
  for (const { order_id } of await pendingCheckouts(ctx, sql`browser = ${browser}`))
    await closeCheckout(ctx, await loadOrder(ctx, order_id), reason);
}

/** The buyer has gone back to the cart: from the checkout that the link names, or from any of this browser's. */
export async function abandonCheckout(caller: Context, input: unknown): Promise<void> {
  const { checkout } = parseForm(abandonFormat, input);
  const ctx = asSystem(caller, "checkout");
  if (checkout === undefined) return closeCheckoutsOf(ctx, caller.actor.pass ?? "", "abandoned");
  const [open] = await pendingCheckouts(ctx, sql`order_id = ${checkout} and browser is not null`);
  if (open) await closeCheckout(ctx, await loadOrder(ctx, open.order_id), "abandoned");
}
