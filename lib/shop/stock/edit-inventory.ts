import { coerce, invalidFields, sql, type Context, type Dictionary, type PendingSave } from "@/lib/cms";
import { recordMovement } from "./ledger";

export const MAX_INVENTORY = 1_000_000_000;

/** True if the stock has moved away from this figure since a save last set it. */
async function isOvertaken(tx: Context, productId: string, figure: number | null): Promise<boolean> {
  const ofProduct = sql`from masthead_stock_ledger where product_id = ${productId}`;
  const movement = await tx.db.get(sql`
    select 1 ${ofProduct} and change <> 0 and inventory - change = ${figure}
    and id > (select coalesce(max(id), 0) ${ofProduct} and reason = 'count') limit 1`);
  return movement !== undefined;
}

/**
 * Makes a save's `inventory` a movement of stock. A form sends back the figure that it was opened with, and
 * a sale makes no revision to refuse it by. So a figure that sales have overtaken counts only when sent alone.
 */
export async function editInventory(tx: Context, save: PendingSave): Promise<Dictionary> {
  const { documentId: productId, data, current } = save;
  const { inventory: given, ...others } = data;
  if (given === undefined) return data;
  const from = current.inventory as number | null;
  const to = coerce("integer", given) as number | null | undefined;
  if (to === undefined || (to !== null && (to < 0 || to > MAX_INVENTORY))) {
    const message = `inventory must be a whole number from 0 to ${MAX_INVENTORY}, or null for unlimited.`;
    throw invalidFields([{ path: ["inventory"], message }]);
  }
  if (to === from) return data;
  if (Object.keys(others).length > 0 && (await isOvertaken(tx, productId, to))) return others;
  await recordMovement(tx, { productId, reason: "count", from, to });
  return data;
}
