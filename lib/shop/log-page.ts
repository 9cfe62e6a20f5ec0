import { paginationOf, parsePaging, sql, type Context, type Page, type Sql } from "@/lib/cms";
import { ORDER } from "./schemas";
import { tableOf } from "./tables";

export interface LogPage<Item> {
  items: Item[];
  pagination: Page["pagination"];
}

type WithOrder<Row> = Row & { order: { documentId: string; reference: string } | null };

interface Log {
  /** Read as `log`. It has an `order_id`. */
  table: Sql;
  columns: Sql;
  where: Sql;
  newestFirst: Sql;
}

/** A page of a log, each row with the order that it is about. */
export async function readLogPage<Row>(
  ctx: Context,
  { table, columns, where, newestFirst }: Log,
  pagination?: unknown,
): Promise<LogPage<WithOrder<Row>>> {
  const paging = parsePaging(ctx, pagination);
  const counted = await ctx.db.get<{ total: number }>(
    sql`select count(*) as total from ${table} log where ${where}`,
  );
  const rows = await ctx.db.all<Row & { documentId: string | null; reference: string }>(sql`
    select ${columns}, o."documentId", o.reference
    from ${table} log left join ${tableOf(ctx, ORDER)} o on o."documentId" = log.order_id
    where ${where} order by ${newestFirst} limit ${paging.limit} offset ${paging.offset}`);
  const items = rows.map(({ documentId, reference, ...row }) => ({
    ...(row as Row),
    order: documentId === null ? null : { documentId, reference },
  }));
  return { items, pagination: paginationOf(paging, counted?.total ?? 0) };
}
