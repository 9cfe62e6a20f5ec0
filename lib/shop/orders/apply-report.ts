import type { Context } from "@/lib/cms";
import { leaveCheckout } from "../checkout/checkouts";
import type { PaymentReport } from "../stripe/reports";
import { cancelOrder } from "./cancel";
import { changeOrder, type CancelReason, type Order } from "./order";
import { recordPayment } from "./payment";
import { buyerDetails, settleOrder } from "./settle";
import { addToTimeline } from "./timeline";

/** The order keeps its units for as long as the bank takes. */
async function awaitBank(tx: Context, order: Order, report: PaymentReport): Promise<void> {
  if (order.awaitingBank) return;
  await changeOrder(tx, order, { ...buyerDetails(report), awaitingBank: true });
  await recordPayment(tx, order, "pending");
  await leaveCheckout(tx, order);
  await addToTimeline(tx, order, "payment", "The buyer chose a delayed payment. Waiting for the bank.");
}

/** One declined attempt cancels nothing: the buyer may try another card. */
export async function noteDecline(tx: Context, order: Order, { error }: PaymentReport): Promise<void> {
  await addToTimeline(tx, order, "payment", `An attempt to pay failed. ${error ?? ""}`.trim());
}

/** Applies what Stripe says of an order's payment, whether it told us or we asked. It can be repeated. */
export async function applyReport(
  tx: Context,
  order: Order,
  report: PaymentReport,
  closedBecause: CancelReason = "expired",
): Promise<void> {
  await changeOrder(tx, order, {
    stripeSessionId: order.stripeSessionId ?? report.sessionId,
    stripePaymentIntentId: order.stripePaymentIntentId ?? report.paymentIntentId,
  });
  if (report.state === "paid") return settleOrder(tx, order, report);
  if (order.status !== "pending") return;
  switch (report.state) {
    case "waiting":
      return awaitBank(tx, order, report);
    case "declined":
      await changeOrder(tx, order, { awaitingBank: false });
      if (await recordPayment(tx, order, "failed", report.error)) await noteDecline(tx, order, report);
      return;
    case "failed":
      await changeOrder(tx, order, buyerDetails(report));
      return cancelOrder(tx, order, "payment-failed");
    case "closed":
      // A Session that was completed cannot expire, but an intent can be canceled while it waits.
      if (!order.awaitingBank || !report.sessionId) await cancelOrder(tx, order, closedBecause);
  }
}
