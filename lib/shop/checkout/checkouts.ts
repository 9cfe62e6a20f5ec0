import { insertInto, newSecret, sql, timeAfter, update, type Context, type Sql } from "@/lib/cms";
import type { Minor } from "../money";
import type { Order } from "../orders/order";

// Stripe wants 30 minutes at least, counted from when our request reaches it.
const LIFETIME_SECONDS = 31 * 60;

/** The workings of an order, which are no part of its record. */
export interface Checkout {
  order_id: string;
  method: "session" | "intent";
  /** The secret in the links to its articles. */
  read_key: string;
  payment_id: string | null;
  /** Hashes that say whose it is. They are forgotten once the buyer has left it. */
  browser: string | null;
  address: string | null;
  pending: 0 | 1;
  expires_at: string;
  /** When Stripe was last asked about it; empty before that. */
  asked_at: string;
  /** The highest running total of refunds that Stripe has reported. */
  reported_refund: Minor;
}

type OrderRef = Pick<Order, "documentId">;

export async function insertCheckout(
  tx: Context,
  { documentId }: OrderRef,
  buyer: Pick<Checkout, "method" | "browser" | "address">,
): Promise<Checkout> {
  const checkout: Checkout = {
    ...buyer,
    order_id: documentId,
    read_key: newSecret(),
    payment_id: null,
    pending: 1,
    expires_at: timeAfter(tx.now(), LIFETIME_SECONDS),
    asked_at: "",
    reported_refund: 0,
  };
  await tx.db.run(insertInto("masthead_checkouts", { ...checkout }));
  return checkout;
}

export async function checkoutOf(ctx: Context, { documentId }: OrderRef): Promise<Checkout> {
  const checkout = await ctx.db.get<Checkout>(
    sql`select * from masthead_checkouts where order_id = ${documentId}`,
  );
  if (!checkout) throw new Error(`The order ${documentId} has no checkout.`);
  return checkout;
}

/** Those that Stripe was asked about longest ago come first. */
export function pendingCheckouts(ctx: Context, condition: Sql): Promise<Checkout[]> {
  return ctx.db.all(
    sql`select * from masthead_checkouts where pending = 1 and ${condition} order by asked_at`,
  );
}

export async function updateCheckout(
  ctx: Context,
  order: OrderRef,
  values: Partial<Checkout>,
): Promise<void> {
  await ctx.db.run(sql`${update("masthead_checkouts", values)} where order_id = ${order.documentId}`);
}

/** The buyer has done their part, so it can no longer be replaced, and counts against no limit. */
export function leaveCheckout(tx: Context, order: OrderRef): Promise<void> {
  return updateCheckout(tx, order, { browser: null, address: null });
}

export function endCheckout(tx: Context, order: OrderRef): Promise<void> {
  return updateCheckout(tx, order, { browser: null, address: null, pending: 0 });
}
