import type Stripe from "stripe";
import { CmsError, invalid, type Context } from "@/lib/cms";
import type { OpenOrder } from "../checkout/open-order";
import type { Minor } from "../money";
import type { Order } from "../orders/order";
import { hostOf, shopOf } from "../state";
import { outage, refusalIn, stripeOf } from "./client";
import {
  intentReport,
  metadataFor,
  refundReport,
  sessionReport,
  type PaymentReport,
  type RefundReport,
} from "./reports";
import { sessionParams } from "./session-params";

// Every call that creates something carries a key made from the order, so a retry never makes a second.

// A page may be waiting for the answer, and whoever asked will ask again.
const ONCE = { maxNetworkRetries: 0 };

/** What the buyer is given, to pay with. */
export interface Started {
  sessionId?: string;
  paymentIntentId?: string;
  url?: string | null;
  clientSecret?: string | null;
}

function refuseCheckout(error: unknown): never {
  const refusal = refusalIn(error);
  const isBuyers = refusal && /amount|email/.test(`${refusal.code} ${refusal.param}`);
  throw isBuyers ? invalid(`Stripe refused this order: ${refusal.message}`) : outage(error);
}

export async function createSession(ctx: Context, open: OpenOrder): Promise<Started> {
  const shop = shopOf(ctx);
  const params = sessionParams(open, shop, hostOf(ctx).publicUrl);
  const stripe = await stripeOf(ctx);
  const { id, url, client_secret } = await stripe.checkout.sessions
    .create(params, { idempotencyKey: `session-${open.order.documentId}` })
    .catch(refuseCheckout);
  return { sessionId: id, ...(shop.checkout === "embedded" ? { clientSecret: client_secret } : { url }) };
}

export async function createIntent(ctx: Context, { order }: OpenOrder): Promise<Started> {
  const params: Stripe.PaymentIntentCreateParams = {
    amount: order.total,
    currency: order.currency,
    description: `Order ${order.reference}`,
    metadata: metadataFor(order.documentId, hostOf(ctx).publicUrl),
    automatic_payment_methods: { enabled: true },
  };
  const stripe = await stripeOf(ctx);
  const { id, client_secret } = await stripe.paymentIntents
    .create(params, { idempotencyKey: `intent-${order.documentId}` })
    .catch(refuseCheckout);
  return { clientSecret: client_secret, paymentIntentId: id };
}

/** Null if Stripe knows of no such payment. */
export async function retrievePayment(ctx: Context, order: Order): Promise<PaymentReport | null> {
  const stripe = await stripeOf(ctx);
  const { stripeSessionId, stripePaymentIntentId } = order;
  try {
    if (!stripeSessionId)
      return intentReport(await stripe.paymentIntents.retrieve(stripePaymentIntentId ?? "", {}, ONCE));
    const { sessions } = stripe.checkout;
    const report = sessionReport(await sessions.retrieve(stripeSessionId, {}, ONCE));
    if (report.state !== "waiting") return report;
    return sessionReport(await sessions.retrieve(stripeSessionId, { expand: ["payment_intent"] }, ONCE));
  } catch (error) {
    if (refusalIn(error)?.code === "resource_missing") return null;
    throw outage(error);
  }
}

/** Stops a payment from being made, and reports how it stands: the buyer may have been quicker. */
export async function closePayment(ctx: Context, order: Order): Promise<PaymentReport | null> {
  const stripe = await stripeOf(ctx);
  const { stripeSessionId, stripePaymentIntentId } = order;
  try {
    return stripeSessionId
      ? sessionReport(await stripe.checkout.sessions.expire(stripeSessionId), "closed")
      : intentReport(await stripe.paymentIntents.cancel(stripePaymentIntentId ?? ""), "closed");
  } catch (error) {
    const report = refusalIn(error) && (await retrievePayment(ctx, order));
    if (report === undefined || report?.state === "open" || report?.state === "declined") throw outage(error);
    return report;
  }
}

/** Null if Stripe has refunded everything already, and we never heard. */
export async function createRefund(
  ctx: Context,
  { documentId: orderId, stripePaymentIntentId }: Order,
  amount: Minor,
  key: string,
): Promise<RefundReport | null> {
  const stripe = await stripeOf(ctx);
  const params = { payment_intent: stripePaymentIntentId ?? "", amount, metadata: { orderId } };
  try {
    const refund = await stripe.refunds.create(params, { idempotencyKey: `refund-${orderId}-${key}` });
    return refundReport({ ...refund, amount });
  } catch (error) {
    const refusal = refusalIn(error);
    if (refusal?.code === "charge_already_refunded") return null;
    throw refusal
      ? new CmsError("ConflictError", `Stripe refused the refund: ${refusal.message}`)
      : outage(error);
  }
}
