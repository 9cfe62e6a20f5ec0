import { savedIn, sql, type Context, type Span } from "@/lib/cms";
import { PRODUCT } from "../schemas";
import { recordMovement, stockLevel } from "./ledger";

const TAKEN_BACK = "An import was undone.";

interface Count {
  id: number;
  change: number;
  inventory: number | null;
  note: string | null;
}

/** A movement's change counts unlimited stock as 0, so only the movement before it tells the two apart. */
async function inventoryBefore(tx: Context, productId: string, count: Count): Promise<number | null> {
  const units = (count.inventory ?? 0) - count.change;
  if (units !== 0) return units;
  const earlier = await tx.db.get<Pick<Count, "inventory">>(sql`
    select inventory from masthead_stock_ledger where product_id = ${productId} and id < ${count.id} order by id desc limit 1`);
  return earlier?.inventory ?? null;
}

/** Returns stock to what it was before an actor counted it, less what has been sold since. A later count stands. */
export async function takeBackCounts(tx: Context, uid: string, productId: string, span: Span): Promise<void> {
  if (uid !== PRODUCT) return;
  const counts = sql`from masthead_stock_ledger where product_id = ${productId} and reason = 'count'`;
  const own = await tx.db.all<Count>(
    sql`select id, change, inventory, note ${counts} and ${savedIn(span)} order by id`,
  );
  const [first, last, level] = [own[0], own.at(-1), await stockLevel(tx, productId)];
  if (!first || !last || !level || last.note === TAKEN_BACK) return;
  if (await tx.db.get(sql`select 1 ${counts} and id > ${last.id} limit 1`)) return;

  const before = await inventoryBefore(tx, productId, first);
  const from = level.inventory;
  const movedSince = from === null || last.inventory === null ? 0 : from - last.inventory;
  const to = before === null ? null : Math.max(before + movedSince, 0);
  await recordMovement(tx, { productId, reason: "count", note: TAKEN_BACK, from, to });
}
