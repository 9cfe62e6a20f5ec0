import { sql, type Context } from "@/lib/cms";
import { PRODUCT } from "../schemas";
import { tableOf } from "../tables";
import { recordMovement, sharesOf, stockLevel, type Movement } from "./ledger";

type Hold = Required<Pick<Movement, "productId" | "orderId">>;

async function recordHold(tx: Context, hold: Hold, heldChange: number): Promise<void> {
  const inventory = (await stockLevel(tx, hold.productId))?.inventory ?? null;
  const reason = heldChange > 0 ? "hold" : "release";
  await recordMovement(tx, { ...hold, reason, heldChange, from: inventory, to: inventory });
}

async function letGo(tx: Context, productId: string, units: number): Promise<void> {
  await tx.db.run(
    sql`update masthead_stock_holds set held = held - ${units} where product_id = ${productId}`,
  );
}

/** False if there are too few. One conditional update decides, so two buyers never get the same unit. */
export async function holdUnits(tx: Context, hold: Hold, quantity: number): Promise<boolean> {
  const { productId } = hold;
  await tx.db.run(sql`insert into masthead_stock_holds values (${productId}, 0) on conflict do nothing`);
  const changed = await tx.db.run(sql`
    update masthead_stock_holds set held = held + ${quantity}
    where product_id = ${productId} and not exists (
      select 1 from ${tableOf(tx, PRODUCT)}
      where "documentId" = ${productId} and inventory < masthead_stock_holds.held + ${quantity})`);
  if (changed === 0) return false;
  await recordHold(tx, hold, quantity);
  return true;
}

export async function releaseHolds(tx: Context, orderId: string): Promise<void> {
  for (const { productId, held } of await sharesOf(tx, orderId)) {
    if (held === 0) continue;
    await letGo(tx, productId, held);
    await recordHold(tx, { productId, orderId }, -held);
  }
}

/**
 * Takes a paid order's units from the shelf, and answers how many are missing, or that the product is.
 * An order whose hold has lapsed gets only what no other buyer holds.
 */
export async function takeUnits(tx: Context, hold: Hold, quantity: number): Promise<number | "purged"> {
  const shares = await sharesOf(tx, hold.orderId);
  const held = shares.find(({ productId }) => productId === hold.productId)?.held ?? 0;
  const level = await stockLevel(tx, hold.productId);
  const from = level?.inventory ?? null;
  const taken = Math.min(quantity, (held > 0 ? from : level?.available) ?? quantity);
  await letGo(tx, hold.productId, held);
  await recordMovement(tx, { ...hold, reason: "sale", heldChange: -held, from, to: from && from - taken });
  return level ? quantity - taken : "purged";
}
