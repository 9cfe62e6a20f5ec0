import { z } from "zod";
import { parseForm, sql, type Context } from "@/lib/cms";
import { toMajor } from "../money";
import { shopInfo, type ShopInfo, type Visit } from "../setup";
import { stockLevel } from "../stock/ledger";
import { itemsFormat, subtotalOf, type Line } from "./cart";
import { findGoods } from "./goods";

interface Quote {
  lines: (Line & { available: number | null })[];
  unavailable: string[];
  subtotal: number;
  shop: ShopInfo;
}

/** A browser's own hold is given up when it starts again, so it does not count against it. */
async function availableTo(ctx: Context, productId: string): Promise<number | null> {
  const level = await stockLevel(ctx, productId);
  if (!level || level.inventory === null) return null;
  const own = await ctx.db.get<{ held: number | null }>(sql`
    select cast(sum(held_change) as integer) as held from masthead_stock_ledger
    where product_id = ${productId} and order_id in (
      select order_id from masthead_checkouts where pending = 1 and browser = ${ctx.actor.pass ?? null})`);
  return Math.max(level.inventory - level.held + (own?.held ?? 0), 0);
}

/** A cart at today's prices and stock. It holds nothing. */
export async function quoteCart(ctx: Context, input: unknown, visit: Visit): Promise<Quote> {
  const { items } = parseForm(z.object({ items: itemsFormat }), input);
  const ids = items.map(({ documentId }) => documentId);
  const forSale = await findGoods(ctx, ids);
  const lines: Quote["lines"] = [];
  for (const { documentId, quantity } of items) {
    const goods = forSale.get(documentId);
    if (!goods) continue;
    const available = goods.kind === "product" ? await availableTo(ctx, documentId) : null;
    lines.push({ ...goods, quantity, available });
  }
  const shop = shopInfo(ctx, visit);
  const subtotal = toMajor(subtotalOf(lines, shop.currency), shop.currency);
  return { lines, unavailable: ids.filter((id) => !forSale.has(id)), subtotal, shop };
}
