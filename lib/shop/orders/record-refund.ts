import { sql, type Context } from "@/lib/cms";
import { checkoutOf, updateCheckout } from "../checkout/checkouts";
import { formatMoney, sum, type Minor } from "../money";
import type { RefundReport } from "../stripe/reports";
import { canMove, moveOrder } from "./moves";
import { changeOrder, type Order } from "./order";
import { copyAftermath } from "./payment";
import { addToTimeline, flagOrder } from "./timeline";

// Stripe tells of refunds twice: one by one, and as a charge's running total. Each is kept as it comes, and
// the amount is worked out from both, so that neither their order nor a missing one matters.

export function refundsOf(
  ctx: Context,
  order: Order,
): Promise<{ id: string; amount: Minor; failed: 0 | 1 }[]> {
  return ctx.db.all(
    sql`select id, amount, failed from masthead_refunds where order_id = ${order.documentId}`,
  );
}

/** `reported` is the highest running total, which counts the refunds that have failed since. */
export function refundedAmount(
  refunds: { amount: Minor; failed: boolean | 0 | 1 }[],
  reported: Minor,
  paid: Minor,
): Minor {
  const totalOf = (failed: boolean): Minor =>
    sum(refunds.filter((refund) => Boolean(refund.failed) === failed).map(({ amount }) => amount));
  return Math.min(Math.max(totalOf(false), reported - totalOf(true)), paid);
}

async function followRefunds(tx: Context, order: Order): Promise<void> {
  const { reported_refund } = await checkoutOf(tx, order);
  const amountRefunded = refundedAmount(await refundsOf(tx, order), reported_refund, order.total);
  const more = amountRefunded - order.amountRefunded;
  await changeOrder(tx, order, { amountRefunded });
  await copyAftermath(tx, order);
  if (more > 0) await addToTimeline(tx, order, "refund", `Refunded ${formatMoney(more, order.currency)}.`);

  const isWhole = amountRefunded === order.total;
  if (isWhole && canMove(order, "refund")) await moveOrder(tx, order, "refund", "Refunded in full.");
  if (isWhole || !canMove(order, "undoRefund")) return;
  await moveOrder(tx, order, "undoRefund", "No longer refunded in full.");
  if (order.fulfilledAt) await moveOrder(tx, order, "fulfil", "It had already been fulfilled.");
}

/** A refund that has failed stays failed, whatever older news of it comes later. */
export async function recordRefund(tx: Context, order: Order, refund: RefundReport): Promise<void> {
  const { id, amount, failed } = refund;
  const changed = await tx.db.run(sql`
    insert into masthead_refunds values (${id}, ${order.documentId}, ${amount}, ${Number(failed)})
    on conflict (id) do update set failed = 1 where excluded.failed > masthead_refunds.failed`);
  if (changed > 0 && failed) {
    const message = `A refund of ${formatMoney(amount, order.currency)} failed, so the buyer does not have it.`;
    await flagOrder(tx, order, "refund-failed", message);
  }
  await followRefunds(tx, order);
}

/** `total` is all that had been refunded at some moment. */
export async function recordRefundTotal(tx: Context, order: Order, total: Minor): Promise<void> {
  const { reported_refund } = await checkoutOf(tx, order);
  await updateCheckout(tx, order, { reported_refund: Math.max(reported_refund, total) });
  await followRefunds(tx, order);
}

/** Nothing is left at Stripe after `last`, so the refunds that failed before it have been made good. */
export async function recordWholeRefund(tx: Context, order: Order, last: RefundReport | null): Promise<void> {
  const failedBefore = (await refundsOf(tx, order)).filter(({ id, failed }) => failed && id !== last?.id);
  await recordRefundTotal(tx, order, order.total + sum(failedBefore.map(({ amount }) => amount)));
}
