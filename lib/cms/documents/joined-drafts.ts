import { livesByPermissions, ownerKey } from "../access/actor";
import { reachOf } from "../access/rights";
import type { Context } from "../context";
import { empty, identifier, join, sql, type Sql } from "../database/sql";
import { CmsError } from "../errors";
import type { Paging } from "../query/query";
import type { ContentType } from "../schema/model";
import { paginationOf, type Pagination } from "./reading";
import type { Row } from "./rows";
import { titleColumn } from "./title";

/** What `draftsJoinedTo` adds to each row. */
interface JoinedDraft extends Pick<Row, "documentId" | "locale" | "_state" | "_created_by" | "_deleted_at"> {
  type: string;
  title: string | null;
}

/** A translation, as a list of many types names it. */
export interface DocumentRef {
  uid: string;
  documentId: string;
  locale: string | null;
  title: string | null;
}

export function documentRef({ type, documentId, locale, title }: JoinedDraft): DocumentRef {
  return { uid: type, documentId, locale: locale || null, title };
}

/**
 * The rows of a table that is keyed by `type` and `entry_id`, each with its draft, as the subquery `t`.
 * It holds only drafts that the actor may read, binned ones included, and is null if there can be none.
 */
export function draftsJoinedTo(ctx: Context, table: string): Sql | null {
  const types = [...ctx.model.types.values()].filter(
    (type) => type.drafts && reachOf(ctx, type, "readDrafts"),
  );
  if (types.length === 0 && livesByPermissions(ctx.actor))
    throw new CmsError("ForbiddenError", "You may not read drafts.");
  const isOwn = sql`and d._created_by = ${ownerKey(ctx.actor)}`;
  const select = (type: ContentType): Sql => sql`
    select j.*, d."documentId", d.locale, d._state, d._created_by, d._deleted_at, ${titleColumn("d", type)} as title
    from ${identifier(table)} j cross join ${identifier(type.table)} d
    where j.type = ${type.uid} and d.id = j.entry_id and d._draft = 1
      ${reachOf(ctx, type, "readDrafts") === "all" ? empty : isOwn}`;
  return types.length > 0 ? sql`(${join(types.map(select), " union all ")}) t` : null;
}

/** One page of those rows. */
export async function pageOfDrafts<Own>(
  ctx: Context,
  table: string,
  { where, order, paging }: { where: Sql; order: Sql; paging: Paging },
): Promise<{ rows: (Own & JoinedDraft)[]; pagination: Pagination }> {
  const source = draftsJoinedTo(ctx, table);
  if (!source) return { rows: [], pagination: paginationOf(paging, 0) };
  const counted = await ctx.db.get<{ total: number }>(
    sql`select count(*) as total from ${source} where ${where}`,
  );
  const rows = await ctx.db.all<Own & JoinedDraft>(
    sql`select * from ${source} where ${where} order by ${order} limit ${paging.limit} offset ${paging.offset}`,
  );
  return { rows, pagination: paginationOf(paging, counted?.total ?? 0) };
}
