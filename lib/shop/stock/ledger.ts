import { announceFigure, insertInto, markChanged, sql, storedActor, type Context } from "@/lib/cms";
import { PRODUCT } from "../schemas";
import { tableOf } from "../tables";

// Stock is not editorial content. It is written straight to every row of a product, draft, published or
// binned, so a sale makes no revision, and publishing or discarding copies the same figure.

export interface StockLevel {
  /** On hand. Null is unlimited, as is `available`. */
  inventory: number | null;
  held: number;
  available: number | null;
}

export interface Movement {
  productId: string;
  reason: "count" | "adjustment" | "hold" | "release" | "sale" | "restock";
  orderId?: string;
  note?: string | undefined;
  heldChange?: number;
  /** The units on hand, before and after. */
  from: number | null;
  to: number | null;
}

/** Undefined once the product has been purged. */
export async function stockLevel(ctx: Context, productId: string): Promise<StockLevel | undefined> {
  const row = await ctx.db.get<Omit<StockLevel, "available">>(sql`
    select inventory, coalesce((select held from masthead_stock_holds where product_id = ${productId}), 0) as held
    from ${tableOf(ctx, PRODUCT)} where "documentId" = ${productId} limit 1`);
  return row && { ...row, available: row.inventory === null ? null : Math.max(row.inventory - row.held, 0) };
}

/** The one way in which the units on hand change, and the only writer of the ledger. */
export async function recordMovement(tx: Context, movement: Movement): Promise<void> {
  const { productId, reason, orderId = null, note = null, heldChange = 0, from, to } = movement;
  if (from !== to) {
    await tx.db.run(
      sql`update ${tableOf(tx, PRODUCT)} set inventory = ${to} where "documentId" = ${productId}`,
    );
    // A count is part of a save, which announces itself. Even a draft's save changes the live figure.
    if (reason === "count") await markChanged(tx, PRODUCT);
    else await announceFigure(tx, PRODUCT, productId);
  }
  await tx.db.run(
    insertInto("masthead_stock_ledger", {
      product_id: productId,
      order_id: orderId,
      reason,
      change: (to ?? 0) - (from ?? 0),
      held_change: heldChange,
      inventory: to,
      note,
      actor: storedActor(tx.actor),
      created_at: tx.now().toISOString(),
    }),
  );
}

interface Share {
  productId: string;
  held: number;
  taken: number;
}

/** What an order holds and has taken of each product. Acting on this is what makes each movement happen once. */
export function sharesOf(ctx: Context, orderId: string): Promise<Share[]> {
  return ctx.db.all(sql`
    select product_id as "productId", cast(sum(held_change) as integer) as held, cast(-sum(change) as integer) as taken
    from masthead_stock_ledger where order_id = ${orderId} group by product_id order by min(id)`);
}
