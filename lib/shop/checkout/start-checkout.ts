import { CmsError, invalid, type Context, type Dictionary } from "@/lib/cms";
import { asSystem } from "../acting";
import { checkTotal, type Cart } from "../catalog/cart";
import type { Minor } from "../money";
import { cancelOrder } from "../orders/cancel";
import { changeOrder, loadOrder } from "../orders/order";
import { recordPayment } from "../orders/payment";
import { addToTimeline } from "../orders/timeline";
import type { Visit } from "../setup";
import { shopOf } from "../state";
import { createIntent, createSession, type Started } from "../stripe/calls";
import { isOutage } from "../stripe/client";
import { admit } from "./admit";
import { closeCheckoutsOf } from "./close-checkout";
import { openOrder, type OpenOrder, type Purchase } from "./open-order";

export interface Buyer extends Visit {
  browser: string;
}

const turns = new Map<string, Promise<unknown>>();

/** A double click starts two checkouts, and the second must find the first in order to replace it. */
function inTurn<Result>(browser: string, work: () => Promise<Result>): Promise<Result> {
  const turn = (turns.get(browser) ?? Promise.resolve()).then(work, work);
  turns.set(browser, turn);
  return turn.finally(() => turns.get(browser) === turn && turns.delete(browser));
}

/** If Stripe would not close the earlier checkout, its hold may be what is in the way, so that is the reason given. */
async function replaceEarlier(ctx: Context, purchase: Purchase): Promise<OpenOrder> {
  const outage = await closeCheckoutsOf(ctx, purchase.browser, "replaced").catch((error: unknown) => {
    if (!isOutage(error)) throw error;
    return error;
  });
  return openOrder(ctx, purchase).catch((error: unknown) => {
    throw outage && error instanceof CmsError && error.name === "ConflictError" ? outage : error;
  });
}

function storeIds(ctx: Context, orderId: string, { sessionId, paymentIntentId }: Started): Promise<void> {
  return ctx.transaction(async (tx) => {
    const order = await loadOrder(tx, orderId);
    // An event that came first has done this.
    if (order.stripeSessionId ?? order.stripePaymentIntentId) return;
    // Another server has replaced it and freed its units, so nobody may learn how to pay for it.
    if (order.status === "canceled")
      throw new CmsError("ConflictError", "This checkout was replaced by a later one.");
    await changeOrder(tx, order, { stripeSessionId: sessionId, stripePaymentIntentId: paymentIntentId });
    if (paymentIntentId) await recordPayment(tx, order, "pending");
  });
}

/** The buyer is told only to try again. Staff need Stripe's own words, which often name a setting to mend. */
function giveUp(ctx: Context, orderId: string, error: unknown): Promise<void> {
  const reason = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  return ctx.transaction(async (tx) => {
    const order = await loadOrder(tx, orderId);
    if (reason instanceof Error) await addToTimeline(tx, order, "payment", reason.message);
    await cancelOrder(tx, order, "not-started");
  });
}

/** The order exists before Stripe hears of it, so no event can come too early. A failed call frees its units. */
function begin(ctx: Context, purchase: Purchase): Promise<Started> {
  const create = purchase.method === "session" ? createSession : createIntent;
  return inTurn(purchase.browser, async () => {
    const open = await replaceEarlier(ctx, purchase);
    const orderId = open.order.documentId;
    const started = await create(ctx, open).catch(async (error: unknown) => {
      await giveUp(ctx, orderId, error);
      throw error;
    });
    await storeIds(ctx, orderId, started);
    return started;
  });
}

/** Holds a cart's units and makes a Checkout Session for it. */
export async function startSession(caller: Context, input: Dictionary, buyer: Buyer): Promise<Started> {
  const ctx = asSystem(caller, "checkout");
  const { currency, shippingRates } = shopOf(ctx);
  const cart = await admit(caller, input, buyer);
  const rates = cart.lines.some(({ physical }) => physical) ? shippingRates : [];
  // Stripe lets a Session be free, but not nearly free.
  for (const { amount } of rates.length > 0 ? rates : [{ amount: 0 }])
    if (cart.subtotal + amount > 0) checkTotal(cart.subtotal + amount, currency);
  return begin(ctx, { ...cart, ...buyer, method: "session", shipping: 0 });
}

/** A payment form of one's own has no step for choosing a rate, so the request names one, or gets the first. */
function shippingFor(ctx: Context, { lines }: Cart, name: unknown): Minor {
  const { shippingRates } = shopOf(ctx);
  const rate = name === undefined ? shippingRates[0] : shippingRates.find((one) => one.name === name);
  if (name !== undefined && !rate) throw invalid("shippingRate must be the name of one of the shop's rates.");
  return lines.some(({ physical }) => physical) ? (rate?.amount ?? 0) : 0;
}

/** The same, with a PaymentIntent for a front end that has its own payment form. */
export async function startIntent(caller: Context, input: Dictionary, buyer: Buyer): Promise<Started> {
  const ctx = asSystem(caller, "checkout");
  const cart = await admit(caller, input, buyer);
  const shipping = shippingFor(ctx, cart, input.shippingRate);
  checkTotal(cart.subtotal + shipping, shopOf(ctx).currency);
  return begin(ctx, { ...cart, ...buyer, method: "intent", shipping });
}
