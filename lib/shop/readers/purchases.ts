import { identifier, sql, type ContentType, type Context, type Sql } from "@/lib/cms";
import { pretenceMarks, type Order } from "../orders/order";
import { ARTICLE, ORDER } from "../schemas";
import { shopOf } from "../state";
import { tableOf } from "../tables";

/** Lets a browser read an order's articles, for as long as that order is paid. */
export async function shareWithBrowser(tx: Context, order: Order, browser: string): Promise<void> {
  for (const { documentId } of order.items.filter(({ kind }) => kind === "article")) {
    await tx.db.run(sql`
      insert into masthead_purchases values (${browser}, ${order.documentId}, ${documentId}) on conflict do nothing`);
  }
}

/** Of an order `o`: real money was paid for it, and neither a refund nor a dispute has taken that back. */
function unlocking(ctx: Context): Sql {
  return pretenceMarks(shopOf(ctx).mode).reduce(
    (condition, mark) => sql`${condition} and o.${identifier(mark)} = 0`,
    sql`o.status in ('paid', 'fulfilled') and coalesce(o."disputeStatus", '') <> 'lost'`,
  );
}

export async function unlocks(ctx: Context, { documentId }: Order): Promise<boolean> {
  const found = await ctx.db.get(
    sql`select 1 from ${tableOf(ctx, ORDER)} o where o."documentId" = ${documentId} and ${unlocking(ctx)}`,
  );
  return found !== undefined;
}

/** The order is looked at on every read, so a payment or a refund holds at once. */
export function articlesBought(ctx: Context, type: ContentType): Sql | undefined {
  const { pass } = ctx.actor;
  if (type.uid !== ARTICLE || !pass) return undefined;
  return sql`
    select p.article_id from masthead_purchases p join ${tableOf(ctx, ORDER)} o on o."documentId" = p.order_id
    where p.browser = ${pass} and ${unlocking(ctx)}`;
}
