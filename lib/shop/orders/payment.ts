import type { Context } from "@/lib/cms";
import { asClerk, asSystem } from "../acting";
import { checkoutOf, updateCheckout } from "../checkout/checkouts";
import { toMajor } from "../money";
import { PAYMENT, type paymentStatuses } from "../schemas";
import type { Order } from "./order";

type PaymentStatus = (typeof paymentStatuses)[number];

/** Brings an order's one payment in step with it, and answers whether that was news. */
export async function recordPayment(
  tx: Context,
  order: Order,
  status: PaymentStatus,
  errorMessage: string | null = null,
): Promise<boolean> {
  const { documentId: orderId, stripePaymentIntentId, currency, customerEmail, completedAt } = order;
  const { payment_id } = await checkoutOf(tx, order);
  const known = payment_id && (await asSystem(tx).documents(PAYMENT).findOne(payment_id));
  if (known && known.status === status && known.errorMessage === errorMessage) return false;

  const payments = asClerk(tx).documents(PAYMENT);
  const amount = toMajor(order.total, currency);
  const data = { stripePaymentIntentId, amount, currency, status, customerEmail, completedAt, errorMessage };
  if (known) await payments.update(known.documentId, { data });
  else {
    const created = await payments.create({ data: { ...data, metadata: { orderId } } });
    await updateCheckout(tx, order, { payment_id: created.documentId });
  }
  return true;
}
