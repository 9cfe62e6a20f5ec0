import type { Context } from "@/lib/cms";
import { checkoutOf, endCheckout } from "../checkout/checkouts";
import { releaseHolds } from "../stock/holds";
import { canMove, moveOrder } from "./moves";
import type { CancelReason, Order } from "./order";
import { recordPayment } from "./payment";

const explanations: Record<CancelReason, string> = {
  expired: "The checkout expired.",
  abandoned: "The buyer went back to the cart.",
  replaced: "The buyer started another checkout.",
  "payment-failed": "The bank refused the payment.",
  "not-started": "The checkout could not be started at Stripe.",
};

/** Cancels a pending order and frees its units, once. */
export async function cancelOrder(tx: Context, order: Order, reason: CancelReason): Promise<void> {
  if (!canMove(order, "cancel")) return;
  const explanation = explanations[reason];
  await moveOrder(tx, order, "cancel", `Canceled. ${explanation}`, {
    cancelReason: reason,
    awaitingBank: false,
  });
  await releaseHolds(tx, order.documentId);
  if (reason === "payment-failed") await recordPayment(tx, order, "failed", explanation);
  else if ((await checkoutOf(tx, order)).payment_id) await recordPayment(tx, order, "canceled");
  await endCheckout(tx, order);
}
