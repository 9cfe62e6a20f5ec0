import { sql, type Context } from "@/lib/cms";
import { asSystem } from "../acting";
import { toMinor, type Minor } from "../money";
import { recordAftermath, type Aftermath } from "../orders/payment";
import { standingDispute } from "../orders/record-dispute";
import { refundedAmount } from "../orders/record-refund";
import { PAYMENT } from "../schemas";
import type { News } from "../stripe/read-event";
import type { RefundReport } from "../stripe/reports";
import { loggedSequels } from "./logged-sequels";

function aftermathOf(sequels: News[], paid: Minor): Aftermath {
  const refunds = new Map<string, RefundReport>();
  let reported = 0;
  for (const news of sequels) {
    if (news.kind === "refund-total") reported = Math.max(reported, news.total === "all" ? paid : news.total);
    if (news.kind === "refund" && !refunds.get(news.refund.id)?.failed)
      refunds.set(news.refund.id, news.refund);
  }
  const disputeStatus = standingDispute(sequels)?.status ?? null;
  return { amountRefunded: refundedAmount([...refunds.values()], reported, paid), disputeStatus };
}

/**
 * A payment without an order has only the event log to keep its refunds and disputes, so they are worked out
 * from all that is there. That takes in those heard of before the payment. Does nothing for any other payment.
 */
export async function applyStraySequels(tx: Context, stripePaymentIntentId: string): Promise<void> {
  const filters = { stripePaymentIntentId, orderMissing: true };
  const [payment] = await asSystem(tx).documents(PAYMENT).findMany({ filters });
  if (!payment) return;
  const sequels = await loggedSequels(tx, stripePaymentIntentId);
  const paid = toMinor(payment.amount as number, payment.currency as string);
  await recordAftermath(tx, payment, aftermathOf(sequels, paid));
  await tx.db.run(sql`
    update masthead_stripe_events set status = 'applied', error = null
    where follows_payment = ${stripePaymentIntentId}`);
}
