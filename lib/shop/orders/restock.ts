import { z } from "zod";
import { invalid, parseForm, type Context } from "@/lib/cms";
import { requireRight } from "../acting";
import { itemsFormat, type CartItem } from "../catalog/cart";
import { ORDER } from "../schemas";
import { recordMovement, sharesOf, stockLevel } from "../stock/ledger";
import { loadOrder, type Order } from "./order";
import { addToTimeline } from "./timeline";

const restockFormat = z.strictObject({ items: itemsFormat.optional() });

/** What the order took and has not put back, of the products that are still counted. */
export async function restockableOf(ctx: Context, order: Order): Promise<CartItem[]> {
  const items: CartItem[] = [];
  for (const { productId, taken } of await sharesOf(ctx, order.documentId)) {
    const isCounted = typeof (await stockLevel(ctx, productId))?.inventory === "number";
    if (taken > 0 && isCounted) items.push({ documentId: productId, quantity: taken });
  }
  return items;
}

/** Puts back `items`, or all that is left. No unit can come back twice. */
export async function restock(tx: Context, order: Order, items?: CartItem[]): Promise<void> {
  const restockable = await restockableOf(tx, order);
  for (const { documentId: productId, quantity } of items ?? restockable) {
    const isIt = ({ documentId }: CartItem): boolean => documentId === productId;
    const name = order.items.find(isIt)?.name ?? productId;
    const left = restockable.find(isIt)?.quantity ?? 0;
    if (quantity > left)
      throw invalid(`This order has ${left} of “${name}” to put back.`, { documentId: productId });
    const from = (await stockLevel(tx, productId))?.inventory ?? 0;
    await recordMovement(tx, {
      productId,
      orderId: order.documentId,
      reason: "restock",
      from,
      to: from + quantity,
    });
    await addToTimeline(tx, order, "stock", `Put ${quantity} × ${name} back in stock.`);
  }
}

export async function restockOrder(ctx: Context, orderId: string, input: unknown): Promise<void> {
  requireRight(ctx, ORDER, "update");
  const { items } = parseForm(restockFormat, input);
  await ctx.transaction(async (tx) => restock(tx, await loadOrder(tx, orderId), items));
}
