import { randomInt } from "node:crypto";
import { CmsError, hashSecret, networkOf, sql, type Context } from "@/lib/cms";
import type { Cart, Line } from "../catalog/cart";
import type { Minor } from "../money";
import { findOrders, insertOrder, type Order } from "../orders/order";
import { addToTimeline } from "../orders/timeline";
import { shareWithBrowser } from "../readers/purchases";
import { shopOf } from "../state";
import { holdUnits } from "../stock/holds";
import { stockLevel } from "../stock/ledger";
import { insertCheckout, pendingCheckouts, type Checkout } from "./checkouts";

// Nothing that is misread for another when spoken or copied by hand.
const REFERENCE_LETTERS = "23456789CDFGHJKMNPQRTVWX";

export interface Purchase extends Cart {
  method: Checkout["method"];
  /** In a Session the buyer chooses a rate later, so this is 0. */
  shipping: Minor;
  browser: string;
  address: string;
}

export interface OpenOrder {
  order: Order;
  checkout: Checkout;
  lines: Line[];
}

async function newReference(tx: Context): Promise<string> {
  const letter = (): string => REFERENCE_LETTERS.charAt(randomInt(REFERENCE_LETTERS.length));
  const reference = "####-####".replaceAll("#", letter);
  return (await findOrders(tx, { reference })).length === 0 ? reference : newReference(tx);
}

async function holdStock(tx: Context, { documentId: orderId, items }: Order): Promise<void> {
  for (const { kind, documentId, name, quantity } of items) {
    if (kind !== "product" || (await holdUnits(tx, { productId: documentId, orderId }, quantity))) continue;
    const available = (await stockLevel(tx, documentId))?.available ?? 0;
    const message =
      available === 0 ? `“${name}” is sold out.` : `“${name}” has only ${available} left in stock.`;
    throw new CmsError("ConflictError", message, { documentId, available });
  }
}

async function refuseHoarding(tx: Context, address: string): Promise<void> {
  const { openCheckouts } = shopOf(tx);
  const now = tx.now().toISOString();
  const open = await pendingCheckouts(tx, sql`address = ${address} and expires_at > ${now}`);
  if (open.length < openCheckouts) return;
  const soonest = Math.min(...open.map(({ expires_at }) => Date.parse(expires_at)));
  throw new CmsError(
    "RateLimitError",
    `One address may have at most ${openCheckouts} open checkouts. Finish one, or try again later.`,
    { retryAfter: Math.ceil((soonest - Date.parse(now)) / 1000) },
  );
}

/** Records a pending order and holds its units: all of them, or none and no order. */
export function openOrder(ctx: Context, purchase: Purchase): Promise<OpenOrder> {
  const { lines, subtotal, shipping, customerEmail, method, browser } = purchase;
  const { currency, mode } = shopOf(ctx);
  const address = hashSecret(networkOf(purchase.address));
  return ctx.transaction(async (tx) => {
    const order = await insertOrder(tx, {
      reference: await newReference(tx),
      status: "pending",
      items: lines.map(({ image, ...item }) => item),
      summary: lines.map(({ quantity, name }) => `${quantity} × ${name}`).join(", "),
      hasProducts: lines.some(({ kind }) => kind === "product"),
      currency,
      subtotal,
      shipping,
      total: subtotal + shipping,
      customerEmail,
      test: mode === "test",
      sandbox: mode === "sandbox",
    });
    await holdStock(tx, order);
    await refuseHoarding(tx, address);
    await shareWithBrowser(tx, order, browser);
    await addToTimeline(tx, order, "created", "The buyer started to check out.");
    return { order, lines, checkout: await insertCheckout(tx, order, { method, browser, address }) };
  });
}
