import type { Context } from "@/lib/cms";
import { asClerk, asSystem } from "../acting";
import { toMajor } from "../money";
import { PAYMENT } from "../schemas";
import { hostOf, shopOf } from "../state";
import type { PaymentReport } from "../stripe/reports";
import { findOrders, type Order } from "./order";

/** Stripe's word on whether money moved counts for more than today's key. */
function marksOf(tx: Context, livemode: boolean | undefined): Pick<Order, "test" | "sandbox"> {
  const { mode } = shopOf(tx);
  const isLive = livemode ?? mode === "live";
  return { test: !isLive && mode === "test", sandbox: !isLive && mode !== "test" };
}

/**
 * Records money that this site took for an order that it no longer has, as after restoring an older backup.
 * Answers false for any other report. A Session and its intent both tell of one payment, and the Session
 * knows more of the buyer.
 */
export async function recordStrayPayment(
  tx: Context,
  report: PaymentReport,
  livemode: boolean | undefined,
): Promise<boolean> {
  const { state, site, orderId, paymentIntentId: stripePaymentIntentId } = report;
  if (state !== "paid" || !stripePaymentIntentId || !orderId || site !== hostOf(tx).publicUrl) return false;
  if ((await findOrders(tx, { documentId: orderId })).length > 0) return false;

  const { sessionId: stripeSessionId, customerEmail, customerName, shippingAddress } = report;
  const buyer = { customerEmail, metadata: { orderId, stripeSessionId, customerName, shippingAddress } };
  const payments = asClerk(tx).documents(PAYMENT);
  const [known] = await asSystem(tx).documents(PAYMENT).findMany({ filters: { stripePaymentIntentId } });
  if (!known) {
    const { currency = shopOf(tx).currency, total = 0 } = report.charge;
    const charge = { amount: toMajor(total, currency), currency, completedAt: tx.now().toISOString() };
    await payments.create({
      data: {
        stripePaymentIntentId,
        status: "succeeded",
        orderMissing: true,
        ...marksOf(tx, livemode),
        ...charge,
        ...buyer,
      },
    });
  } else if (known.orderMissing && stripeSessionId) await payments.update(known.documentId, { data: buyer });
  return true;
}
