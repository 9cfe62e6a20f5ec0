import { sql, type Context } from "@/lib/cms";
import { endCheckout } from "../checkout/checkouts";
import { formatMoney } from "../money";
import { ARTICLE } from "../schemas";
import { takeUnits } from "../stock/holds";
import type { PaymentReport } from "../stripe/reports";
import { tableOf } from "../tables";
import { canMove, moveOrder } from "./moves";
import type { Order, OrderChanges, OrderItem } from "./order";
import { recordPayment } from "./payment";
import { sendReceipt } from "./receipt";
import { flagOrder } from "./timeline";

/** What the buyer told Stripe. */
export function buyerDetails({ customerEmail, customerName, shippingAddress }: PaymentReport): OrderChanges {
  return { customerEmail, customerName, shippingAddress };
}

function chargeOf(order: Order, { charge }: PaymentReport): Required<PaymentReport["charge"]> {
  const { currency = order.currency, subtotal = order.subtotal, shipping = order.shipping } = charge;
  const { discount = 0, tax = 0, total = subtotal - discount + shipping + tax } = charge;
  return { currency, subtotal, discount, shipping, tax, total };
}

/** Stripe may add shipping and tax, and take off a discount. Tax may also be included in the prices. */
function mismatchOf(order: Order, charge: Required<PaymentReport["charge"]>): string | undefined {
  const beforeTax = order.subtotal - charge.discount + charge.shipping;
  const addsUp = charge.total === beforeTax || charge.total === beforeTax + charge.tax;
  if (addsUp && charge.currency === order.currency) return undefined;
  const [paid, due] = [formatMoney(charge.total, charge.currency), formatMoney(beforeTax, order.currency)];
  return `The buyer was charged ${paid}, but the order came to ${due}.`;
}

/** How many of an item the buyer cannot be given. */
async function takeItem(tx: Context, order: Order, item: OrderItem): Promise<number | "purged"> {
  const { kind, documentId, quantity } = item;
  if (kind === "product")
    return takeUnits(tx, { productId: documentId, orderId: order.documentId }, quantity);
  const article = await tx.db.get(
    sql`select 1 from ${tableOf(tx, ARTICLE)} where "documentId" = ${documentId}`,
  );
  return article ? 0 : "purged";
}

async function takeItems(tx: Context, order: Order): Promise<void> {
  for (const item of order.items) {
    const { name, quantity } = item;
    const missing = await takeItem(tx, order, item);
    if (missing === "purged")
      await flagOrder(tx, order, "product-purged", `“${name}” was paid for after it had been purged.`);
    else if (missing > 0)
      await flagOrder(
        tx,
        order,
        "out-of-stock",
        `“${name}”: ${missing} of the ${quantity} paid for are not in stock.`,
      );
  }
}

/** Makes an order paid, once. A payment is never refused: whatever is odd about it is flagged. */
export async function settleOrder(tx: Context, order: Order, report: PaymentReport): Promise<void> {
  if (!canMove(order, "pay")) return;
  const charge = chargeOf(order, report);
  const mismatch = mismatchOf(order, charge);
  const isLate = order.status === "canceled";
  await moveOrder(tx, order, "pay", `Paid ${formatMoney(charge.total, charge.currency)}.`, {
    ...charge,
    ...buyerDetails(report),
    awaitingBank: false,
    cancelReason: null,
    completedAt: tx.now().toISOString(),
  });
  if (mismatch) await flagOrder(tx, order, "amount-mismatch", mismatch);
  if (isLate) await flagOrder(tx, order, "late-payment", "The payment came after the order was canceled.");
  await takeItems(tx, order);
  await recordPayment(tx, order, "succeeded");
  await endCheckout(tx, order);
  await sendReceipt(tx, order);
}
