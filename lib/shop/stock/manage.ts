import { z } from "zod";
import { CmsError, invalid, notFound, parseForm, sql, type ActorRef, type Context } from "@/lib/cms";
import { requireRight } from "../acting";
import { readLogPage, type LogPage } from "../log-page";
import { PRODUCT } from "../schemas";
import { MAX_INVENTORY } from "./edit-inventory";
import { recordMovement, stockLevel, type StockLevel } from "./ledger";

const adjustmentFormat = z.strictObject({
  change: z.int("change must be a whole number.").refine(Boolean, "change must not be 0."),
  note: z
    .string("note must be text.")
    .regex(/^[^\0]{0,500}$/, "note must be at most 500 characters.")
    .optional(),
});

/** Holds and sales tell of the shop's trade, so they are for those who may edit products. */
export async function readStock(ctx: Context, productId: string): Promise<StockLevel> {
  requireRight(ctx, PRODUCT, "update");
  const level = await stockLevel(ctx, productId);
  if (!level) throw notFound();
  return level;
}

export async function readLedger(ctx: Context, productId: string, paging: unknown): Promise<LogPage<object>> {
  await readStock(ctx, productId);
  const log = {
    table: sql`masthead_stock_ledger`,
    columns: sql`log.id, reason, change, held_change as "heldChange", inventory, log.note, actor, created_at as "createdAt"`,
    where: sql`product_id = ${productId}`,
    newestFirst: sql`log.id desc`,
  };
  const { items, pagination } = await readLogPage<{ actor: string }>(ctx, log, paging);
  return { items: items.map((row) => ({ ...row, actor: JSON.parse(row.actor) as ActorRef })), pagination };
}

/** A change rather than a new figure, so that a sale in the meantime is kept. */
export function adjustStock(ctx: Context, productId: string, input: unknown): Promise<StockLevel> {
  return ctx.transaction(async (tx) => {
    const { inventory: from } = await readStock(tx, productId);
    const { change, note } = parseForm(adjustmentFormat, input);
    if (from === null)
      throw new CmsError("ConflictError", "This product is unlimited. Give it a count first.");
    const to = from + change;
    if (to < 0) throw invalid(`There are only ${from} on hand.`);
    if (to > MAX_INVENTORY) throw invalid(`At most ${MAX_INVENTORY} units can be on hand.`);
    await recordMovement(tx, { productId, reason: "adjustment", note: note || undefined, from, to });
    return readStock(tx, productId);
  });
}
