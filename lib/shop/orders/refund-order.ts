import { z } from "zod";
import { CmsError, invalidFields, parseForm, recordAudit, type Context } from "@/lib/cms";
import { requireRight } from "../acting";
import { amountFault, formatMoney, toMinor, type Minor } from "../money";
import { ORDER } from "../schemas";
import { shopOf } from "../state";
import { createRefund } from "../stripe/calls";
import type { RefundReport } from "../stripe/reports";
import { canMove } from "./moves";
import { isOfMode, loadOrder, type Order } from "./order";
import { recordRefund, recordWholeRefund, refundsOf } from "./record-refund";
import { restock } from "./restock";

const refundFormat = z.strictObject({
  amount: z.number("amount must be a number.").positive("amount must be more than 0.").optional(),
  restock: z.boolean("restock must be true or false.").default(false),
  requestId: z
    .string()
    .regex(/^[!-~]{1,100}$/, "requestId must be up to 100 ASCII characters, with no spaces.")
    .optional(),
});

/** Why this order cannot be refunded from here, if it cannot. */
export function refundObstacle(ctx: Context, order: Order): string | undefined {
  if (!canMove(order, "refund")) return `This order is ${order.status}, so there is nothing to refund.`;
  if (!isOfMode(order, shopOf(ctx).mode))
    return "This order was not paid with the Stripe key that is now in use, so it cannot be refunded here.";
  if (order.total > 0 && !order.stripePaymentIntentId)
    return "Stripe did not name this order's payment. Refund it in Stripe's dashboard.";
  return undefined;
}

function amountToRefund({ total, amountRefunded, currency }: Order, asked: number | undefined): Minor {
  const left = total - amountRefunded;
  if (asked === undefined) return left;
  const fault =
    toMinor(asked, currency) > left
      ? `must be at most ${formatMoney(left, currency)}, which is what is left to refund`
      : amountFault(asked, currency);
  if (fault) throw invalidFields([{ path: ["amount"], message: `amount ${fault}.` }]);
  return toMinor(asked, currency);
}

/** Has Stripe send the money back. `leavesNothing` if no more is left there, whichever refunds we have heard of. */
async function sendBack(
  ctx: Context,
  order: Order,
  amount: Minor,
  requestId: string | undefined,
): Promise<{ refund: RefundReport | null; leavesNothing: boolean }> {
  const earlier = await refundsOf(ctx, order);
  // Without an id from the caller, two clicks that saw the same refunds are one request.
  const key = `${requestId ?? earlier.length}-${amount}`;
  const refund = amount === 0 ? null : await createRefund(ctx, order, amount, key);
  if (!refund) return { refund, leavesNothing: true };
  const isNew = !refund.failed && !earlier.some(({ id }) => id === refund.id);
  return { refund, leavesNothing: isNew && amount === order.total - order.amountRefunded };
}

/** Refunds through Stripe and records it at once. The events that follow then change nothing. */
export async function refundOrder(ctx: Context, orderId: string, input: unknown): Promise<void> {
  requireRight(ctx, ORDER, "update");
  const request = parseForm(refundFormat, input);
  const before = await loadOrder(ctx, orderId);
  const obstacle = refundObstacle(ctx, before);
  if (obstacle) throw new CmsError("ConflictError", obstacle);
  const amount = amountToRefund(before, request.amount);
  const { refund, leavesNothing } = await sendBack(ctx, before, amount, request.requestId);

  await ctx.transaction(async (tx) => {
    const order = await loadOrder(tx, orderId);
    if (refund) await recordRefund(tx, order, refund);
    if (leavesNothing) await recordWholeRefund(tx, order, refund);
    if (request.restock && !refund?.failed) await restock(tx, order);
    const document = { uid: ORDER, documentId: orderId, locale: null };
    const details = { amount: formatMoney(amount, order.currency), restock: request.restock };
    await recordAudit(tx, { action: "order.refund", subject: order.reference, document, details });
  });
}
