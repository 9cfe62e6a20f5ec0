import { sql, type Context } from "@/lib/cms";
import { checkoutOf } from "../checkout/checkouts";
import { applyReport, noteDecline } from "../orders/apply-report";
import { findOrders, type CancelReason, type Order } from "../orders/order";
import { recordDispute, standingDispute } from "../orders/record-dispute";
import { recordRefund, recordRefundTotal } from "../orders/record-refund";
import { recordStrayPayment } from "../orders/stray-payment";
import { newsIn, parseEvent, type News, type Sequel, type StripeEvent } from "../stripe/read-event";
import type { PaymentReport } from "../stripe/reports";
import { loggedSequels } from "./logged-sequels";
import { applyStraySequels } from "./stray-sequels";

/**
 * Stripe's id decides. The order's own id serves only until that has been stored, so a payment on
 * another site is never taken for ours, even if that site runs on a copy of this database.
 */
async function orderPaidBy(tx: Context, report: PaymentReport): Promise<Order | undefined> {
  const field = report.sessionId ? "stripeSessionId" : "stripePaymentIntentId";
  const stripeId = report.sessionId ?? report.paymentIntentId;
  if (!stripeId) return undefined;
  const [known] = await findOrders(tx, { [field]: stripeId });
  if (known || !report.orderId) return known;
  return (await findOrders(tx, { documentId: report.orderId, [field]: { $null: true } }))[0];
}

async function applyPaymentEvent(tx: Context, report: PaymentReport): Promise<Order | undefined> {
  const order = await orderPaidBy(tx, report);
  if (!order) return undefined;
  const { method } = await checkoutOf(tx, order);
  if (method === (report.sessionId ? "session" : "intent")) await applyPayment(tx, order, report);
  // A Session's intent knows nothing of the address, discount or tax, so it settles nothing.
  else if (report.state === "declined" && order.status === "pending") await noteDecline(tx, order, report);
  else return undefined;
  return order;
}

async function applySequel(tx: Context, sequel: Sequel): Promise<Order | undefined> {
  const { paymentIntentId: stripePaymentIntentId } = sequel;
  if (!stripePaymentIntentId) return undefined;
  const [order] = await findOrders(tx, { stripePaymentIntentId });
  if (!order?.completedAt) return undefined;
  if (sequel.kind === "refund") await recordRefund(tx, order, sequel.refund);
  else if (sequel.kind === "dispute") {
    const heard = [...(await loggedSequels(tx, stripePaymentIntentId)), sequel];
    await recordDispute(tx, order, standingDispute(heard) ?? sequel.dispute);
  } else await recordRefundTotal(tx, order, sequel.total === "all" ? order.total : sequel.total);
  return order;
}

/** Answers the order that it was about, if that is one of ours. */
function applyNews(tx: Context, news: News): Promise<Order | undefined> {
  return news.kind === "payment" ? applyPaymentEvent(tx, news.report) : applySequel(tx, news);
}

/** Applies a stored event and notes what came of it. Applying one twice changes nothing more. */
export async function applyEvent(tx: Context, event: StripeEvent): Promise<void> {
  const news = newsIn(event);
  const order = news && (await applyNews(tx, news));
  const isOurs =
    order !== undefined ||
    (news?.kind === "payment" && (await recordStrayPayment(tx, news.report, event.livemode)));
  const follows = news?.kind === "payment" ? undefined : news?.paymentIntentId;
  await tx.db.run(sql`
    update masthead_stripe_events
    set status = ${isOurs ? "applied" : "ignored"}, error = null, attempts = attempts + 1,
      order_id = ${order?.documentId ?? null}, follows_payment = ${follows ?? null}
    where id = ${event.id}`);
  const paymentIntentId = news?.kind === "payment" ? news.report.paymentIntentId : follows;
  if (!order && paymentIntentId) await applyStraySequels(tx, paymentIntentId);
}

/** A refund or dispute can be heard of before its payment. It was ignored then, and is applied now. */
export async function applyPayment(
  tx: Context,
  order: Order,
  report: PaymentReport,
  closedBecause?: CancelReason,
): Promise<void> {
  await applyReport(tx, order, report, closedBecause);
  if (!order.completedAt) return;
  const early = await tx.db.all<{ payload: string }>(sql`
    select payload from masthead_stripe_events
    where follows_payment = ${order.stripePaymentIntentId} and status = 'ignored' order by position`);
  for (const { payload } of early) await applyEvent(tx, parseEvent(payload));
}
