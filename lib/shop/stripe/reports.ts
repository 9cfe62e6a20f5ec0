import type Stripe from "stripe";
import type { Minor } from "../money";
import type { ShippingAddress } from "../orders/order";

// Stripe's objects in our own terms. An event's shape follows the endpoint's API version rather than
// the SDK's, so no field is counted on.

/** `declined` is one attempt, after which the buyer may try again; `failed` and `closed` are final. */
export type PaymentState = "open" | "declined" | "waiting" | "paid" | "failed" | "closed";

export interface PaymentReport {
  state: PaymentState;
  /** Absent when the report is of a PaymentIntent. */
  sessionId?: string | undefined;
  paymentIntentId?: string | undefined;
  /** These two are as `metadataFor` wrote them on the object. */
  orderId?: string | undefined;
  site?: string | undefined;
  charge: { currency?: string } & Partial<
    Record<"subtotal" | "discount" | "shipping" | "tax" | "total", Minor>
  >;
  customerEmail?: string | undefined;
  customerName?: string | undefined;
  shippingAddress?: ShippingAddress | undefined;
  error?: string | undefined;
}

export interface RefundReport {
  id: string;
  amount: Minor;
  failed: boolean;
}

export interface DisputeReport {
  status: string;
  reason: string | undefined;
  /** When Stripe said so, in seconds. */
  saidAt: number;
}

type Shipping = { name?: string; address?: Partial<Stripe.Address> } | null | undefined;
export type Session = Partial<Stripe.Checkout.Session> & { shipping_details?: Shipping };
export type Intent = Partial<Stripe.PaymentIntent>;

/** What marks a payment as an order's, and as this site's among all that share the Stripe account. */
export function metadataFor(orderId: string, publicUrl: string): Stripe.Metadata {
  return { orderId, mastheadSite: publicUrl };
}

export function idOf(object: string | { id: string } | null | undefined): string | undefined {
  return (typeof object === "string" ? object : object?.id) || undefined;
}

function addressOf(shipping: Shipping): ShippingAddress | undefined {
  if (!shipping?.address) return undefined;
  const { line1 = null, line2 = null, city = null, state = null } = shipping.address;
  const { postal_code = null, country = null } = shipping.address;
  return { name: shipping.name ?? null, line1, line2, city, state, postal_code, country };
}

function sessionState({ status, payment_status, payment_intent }: Session): PaymentState {
  if (status === "expired") return "closed";
  if (status !== "complete") return payment_status === "paid" ? "paid" : "open";
  if (payment_status !== "unpaid") return "paid";
  // A Session says nothing of a delayed payment that has failed. Its intent does.
  const intent =
    payment_intent && typeof payment_intent === "object" ? intentState(payment_intent) : "waiting";
  return intent === "declined" || intent === "closed" ? "failed" : "waiting";
}

export function sessionReport(session: Session, state = sessionState(session)): PaymentReport {
  const { total_details, customer_details } = session;
  const shippingAddress = addressOf(
    session.collected_information?.shipping_details ?? session.shipping_details,
  );
  return {
    state,
    sessionId: session.id,
    paymentIntentId: idOf(session.payment_intent),
    orderId: session.metadata?.orderId ?? session.client_reference_id ?? undefined,
    site: session.metadata?.mastheadSite,
    charge: {
      currency: session.currency?.toLowerCase(),
      subtotal: session.amount_subtotal ?? undefined,
      discount: total_details?.amount_discount,
      shipping: total_details?.amount_shipping ?? session.shipping_cost?.amount_total,
      tax: total_details?.amount_tax,
      total: session.amount_total ?? undefined,
    },
    customerEmail: customer_details?.email || session.customer_email || undefined,
    customerName: customer_details?.name || shippingAddress?.name || undefined,
    shippingAddress,
  };
}

function intentState({ status, last_payment_error }: Intent): PaymentState {
  if (status === "succeeded") return "paid";
  if (status === "processing") return "waiting";
  if (status === "canceled") return "closed";
  return last_payment_error ? "declined" : "open";
}

export function intentReport(intent: Intent, state = intentState(intent)): PaymentReport {
  return {
    state,
    paymentIntentId: intent.id,
    orderId: intent.metadata?.orderId,
    site: intent.metadata?.mastheadSite,
    charge: { currency: intent.currency?.toLowerCase(), total: intent.amount_received || intent.amount },
    customerEmail: intent.receipt_email || undefined,
    customerName: intent.shipping?.name,
    shippingAddress: addressOf(intent.shipping),
    error: intent.last_payment_error?.message,
  };
}

export function refundReport({ id = "", amount = 0, status }: Partial<Stripe.Refund>): RefundReport {
  return { id, amount, failed: status === "failed" || status === "canceled" };
}
