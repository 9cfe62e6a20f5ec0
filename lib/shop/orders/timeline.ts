import { insertInto, sql, storedActor, type ActorRef, type Context } from "@/lib/cms";
import { changeOrder, type Flag, type Order } from "./order";

interface TimelineEntry {
  id: number;
  kind: "created" | "payment" | "status" | "refund" | "stock" | "mail" | "flag";
  message: string;
  actor: ActorRef;
  createdAt: string;
}

export async function addToTimeline(
  tx: Context,
  { documentId }: Pick<Order, "documentId">,
  kind: TimelineEntry["kind"],
  message: string,
): Promise<void> {
  const stamp = { actor: storedActor(tx.actor), created_at: tx.now().toISOString() };
  await tx.db.run(insertInto("masthead_order_timeline", { order_id: documentId, kind, message, ...stamp }));
}

/** Asks for a person's attention, and tells them why. */
export async function flagOrder(tx: Context, order: Order, flag: Flag, message: string): Promise<void> {
  await changeOrder(tx, order, { flags: [...new Set([...order.flags, flag])], needsAttention: true });
  await addToTimeline(tx, order, "flag", message);
}

export async function timelineOf(ctx: Context, { documentId }: Order): Promise<TimelineEntry[]> {
  const rows = await ctx.db.all<Omit<TimelineEntry, "actor"> & { actor: string }>(sql`
    select id, kind, message, actor, created_at as "createdAt" from masthead_order_timeline
    where order_id = ${documentId} order by id`);
  return rows.map((row) => ({ ...row, actor: JSON.parse(row.actor) as ActorRef }));
}
