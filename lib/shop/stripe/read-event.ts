import type Stripe from "stripe";
import type { Minor } from "../money";
import {
  idOf,
  intentReport,
  refundReport,
  sessionReport,
  type DisputeReport,
  type Intent,
  type PaymentReport,
  type PaymentState,
  type RefundReport,
  type Session,
} from "./reports";

export interface StripeEvent {
  id: string;
  type: string;
  created?: number;
  livemode?: boolean;
  data?: { object?: object };
}

/** What can happen to a payment once it has been made. */
export type Sequel = { paymentIntentId: string | undefined } & (
  | { kind: "refund"; refund: RefundReport }
  | { kind: "refund-total"; total: Minor | "all" }
  | { kind: "dispute"; dispute: DisputeReport }
);

export type News = { kind: "payment"; report: PaymentReport } | Sequel;

const session =
  (state: PaymentState) =>
  (object: Session): News => ({ kind: "payment", report: sessionReport(object, state) });

const intent =
  (state: PaymentState) =>
  (object: Intent): News => ({ kind: "payment", report: intentReport(object, state) });

function refund(object: Partial<Stripe.Refund>): News {
  return { kind: "refund", paymentIntentId: idOf(object.payment_intent), refund: refundReport(object) };
}

function chargeRefunded({ payment_intent, amount_refunded, refunded }: Partial<Stripe.Charge>): News {
  const total = amount_refunded ?? (refunded ? "all" : 0);
  return { kind: "refund-total", paymentIntentId: idOf(payment_intent), total };
}

function dispute(
  { payment_intent, status = "needs_response", reason }: Partial<Stripe.Dispute>,
  saidAt: number,
): News {
  return { kind: "dispute", paymentIntentId: idOf(payment_intent), dispute: { status, reason, saidAt } };
}

const readers = new Map<string, (object: object, saidAt: number) => News>([
  [
    "checkout.session.completed",
    (object: Session) => session(object.payment_status === "unpaid" ? "waiting" : "paid")(object),
  ],
  ["checkout.session.async_payment_succeeded", session("paid")],
  ["checkout.session.async_payment_failed", session("failed")],
  ["checkout.session.expired", session("closed")],
  ["payment_intent.succeeded", intent("paid")],
  ["payment_intent.processing", intent("waiting")],
  ["payment_intent.payment_failed", intent("declined")],
  ["payment_intent.canceled", intent("closed")],
  ["charge.refunded", chargeRefunded],
  ["refund.created", refund],
  ["refund.updated", refund],
  ["refund.failed", (object) => refund({ ...object, status: "failed" })],
  ["charge.dispute.created", dispute],
  ["charge.dispute.closed", dispute],
]);

export const webhookEvents = [...readers.keys()];

/** A null is read as a field that is absent. A NUL is dropped, since no database would store the payment with it. */
export function parseEvent(payload: string): StripeEvent {
  return JSON.parse(payload, (_key, value: unknown) =>
    typeof value === "string" ? value.replaceAll("\0", "") : (value ?? undefined),
  ) as StripeEvent;
}

/** Undefined for an event about something else. */
export function newsIn({ type, data, created = 0 }: StripeEvent): News | undefined {
  return data?.object && readers.get(type)?.(data.object, created);
}
