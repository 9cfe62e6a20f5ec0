import type { Context, Entry } from "@/lib/cms";
import { asClerk, asSystem } from "../acting";
import { checkoutOf, updateCheckout } from "../checkout/checkouts";
import { toMajor } from "../money";
import { PAYMENT, type paymentStatuses } from "../schemas";
import type { Order } from "./order";

type PaymentStatus = (typeof paymentStatuses)[number];

/** What has become of a payment since it was made. */
export type Aftermath = Pick<Order, "amountRefunded" | "disputeStatus">;

async function paymentOf(tx: Context, order: Order): Promise<Entry | null> {
  const { payment_id } = await checkoutOf(tx, order);
  return payment_id ? asSystem(tx).documents(PAYMENT).findOne(payment_id) : null;
}

/** Brings an order's one payment in step with it, and answers whether that was news. */
export async function recordPayment(
  tx: Context,
  order: Order,
  status: PaymentStatus,
  errorMessage: string | null = null,
): Promise<boolean> {
  const {
    documentId: orderId,
    stripePaymentIntentId,
    currency,
    customerEmail,
    completedAt,
    test,
    sandbox,
  } = order;
  const known = await paymentOf(tx, order);
  if (known && known.status === status && known.errorMessage === errorMessage) return false;

  const payments = asClerk(tx).documents(PAYMENT);
  const amount = toMajor(order.total, currency);
  const data = { stripePaymentIntentId, amount, currency, status, customerEmail, completedAt, errorMessage };
  if (known) await payments.update(known.documentId, { data });
  else {
    const created = await payments.create({ data: { ...data, test, sandbox, metadata: { orderId } } });
    await updateCheckout(tx, order, { payment_id: created.documentId });
  }
  return true;
}

export async function recordAftermath(tx: Context, payment: Entry, aftermath: Aftermath): Promise<void> {
  const { disputeStatus } = aftermath;
  const amountRefunded = toMajor(aftermath.amountRefunded, payment.currency as string);
  if (amountRefunded === payment.amountRefunded && disputeStatus === payment.disputeStatus) return;
  await asClerk(tx)
    .documents(PAYMENT)
    .update(payment.documentId, { data: { amountRefunded, disputeStatus } });
}

/** Gives an order's payment its refunds and its dispute. */
export async function copyAftermath(tx: Context, order: Order): Promise<void> {
  const payment = await paymentOf(tx, order);
  if (payment) await recordAftermath(tx, payment, order);
}
