import { ownerKey } from "../access/actor";
import { authorize, authorizeEditorial, may, reachOf } from "../access/rights";
import type { Context } from "../context";
import { allOf, anyOf, identifier, join, raw, sql, type Sql } from "../database/sql";
import { scalarsOf, type ContentType, type Shape } from "../schema/model";
import { RETIRED_STAGE } from "../storage/stored-model";
import { mentioning, mentionsOf } from "./mentions";

const MOST_NAMED = 20;

/** A translation that links to one of the documents, in its draft or its published version. */
export interface Referrer {
  uid: string;
  id: number;
  documentId: string;
  locale: string | null;
  title: string | null;
  binned: boolean;
}

/** A subquery of `_row`, in a shape's table. */
interface Rows {
  shape: Shape;
  rows: Sql;
}

function allShapes({ model }: Context): Shape[] {
  return [...model.types.values(), ...model.components.values()];
}

/** Climbs from components to the documents that hold them. */
function inDocuments(ctx: Context, { shape, rows }: Rows): Rows[] {
  if (shape.kind !== "component") return [{ shape, rows }];
  return allShapes(ctx).flatMap((owner) => {
    const fields = owner.attributes
      .filter((field) => field.kind === "component" && field.components.includes(shape))
      .map(({ name }) => name);
    if (fields.length === 0) return [];
    const owners = sql`select _owner from ${identifier(shape.table)} where _row in (${rows})
      and _owner_type = ${owner.uid} and ${ctx.db.dialect.isIn(raw("_field"), fields)}`;
    return inDocuments(ctx, { shape: owner, rows: owners });
  });
}

function linking(ctx: Context, type: ContentType, ids: readonly string[]): Rows[] {
  const pointsAtThem = sql`${ctx.db.dialect.isIn(raw("target"), ids)} and draft < ${RETIRED_STAGE}`;
  return ctx.model.relations
    .filter(({ target }) => target === type || target === null)
    .map(({ source, table }) => ({
      shape: source,
      rows: sql`select source from ${identifier(table)} where ${pointsAtThem}`,
    }));
}

function quoting(ctx: Context, mentions: readonly string[]): Rows[] {
  return allShapes(ctx).flatMap((shape) => {
    const prose = scalarsOf(shape).filter(({ type }) => type === "richtext" || type === "blocks");
    if (prose.length === 0 || mentions.length === 0) return [];
    const found = anyOf(prose.map(({ column }) => mentioning(ctx, identifier(column), mentions)));
    return [{ shape, rows: sql`select _row from ${identifier(shape.table)} where ${found}` }];
  });
}

async function pointingAt(ctx: Context, type: ContentType, ids: readonly string[]): Promise<Rows[]> {
  const found = [...linking(ctx, type, ids), ...quoting(ctx, await mentionsOf(ctx, type, ids))];
  return found.flatMap((rows) => inDocuments(ctx, rows));
}

/** The type of a live document that points at this one, and whose live version the actor may not change. */
export async function liveReferrerBeyondReach(
  ctx: Context,
  type: ContentType,
  documentId: string,
): Promise<ContentType | undefined> {
  const found = await pointingAt(ctx, type, [documentId]);
  for (const source of ctx.model.types.values()) {
    const reach = reachOf(ctx, source, source.drafts ? "publish" : "update");
    if (reach === "all") continue;
    const whose = reach === "own" ? sql`_created_by <> ${ownerKey(ctx.actor)}` : raw("1 = 1");
    for (const { rows } of found.filter(({ shape }) => shape === source)) {
      const live = await ctx.db.get(sql`select 1 from ${identifier(source.table)}
        where _row in (${rows}) and _draft = 0 and _deleted_at is null and ${whose} limit 1`);
      if (live) return source;
    }
  }
  return undefined;
}

/** Unlike a query, this looks at drafts, published versions and the bin together. */
function visible(ctx: Context, type: ContentType): Sql {
  const permitted = (right: "readDrafts" | "readBin"): Sql => {
    const reach = reachOf(ctx, type, right);
    return reach === "own" ? sql`_created_by = ${ownerKey(ctx.actor)}` : raw(reach ? "1 = 1" : "1 = 0");
  };
  return allOf([
    anyOf([raw("_draft = 0"), sql`(_draft = 1 and ${permitted("readDrafts")})`]),
    anyOf([raw("_deleted_at is null"), permitted("readBin")]),
  ]);
}

/**
 * What else, of all that the caller may see, points at these documents: through a relation or a file
 * field, or by their address in its text. It names the first few, and counts them all.
 */
export async function findReferrers(
  ctx: Context,
  type: ContentType,
  ids: readonly string[],
): Promise<{ referrers: Referrer[]; total: number }> {
  authorize(ctx, type, "find");
  authorizeEditorial(ctx, type);
  const { db, model } = ctx;
  const found = await pointingAt(ctx, type, ids);

  const referrers: Referrer[] = [];
  let total = 0;
  for (const source of model.types.values()) {
    const subqueries = found.filter(({ shape }) => shape === source).map(({ rows }) => rows);
    if (subqueries.length === 0 || !may(ctx, source, "find")) continue;
    const title = source.titleField ? identifier(source.titleField.column) : raw("cast(null as text)");
    const rows = await db.all<Omit<Referrer, "binned"> & { binned: number; total: number }>(sql`
      select id, "documentId", nullif(locale, '') as locale, max(${title}) as title,
        case when count(_deleted_at) > 0 then 1 else 0 end as binned, count(*) over () as total
      from ${identifier(source.table)}
      where _row in (${join(subqueries, " union all ")}) and ${visible(ctx, source)}
        and not ${db.dialect.isIn(raw('"documentId"'), ids)}
      group by id, "documentId", locale order by binned, id desc limit ${MOST_NAMED}`);
    total += rows[0]?.total ?? 0;
    for (const { total: _, binned, ...row } of rows)
      referrers.push({ ...row, uid: source.uid, binned: binned === 1 });
  }
  return { referrers: referrers.slice(0, MOST_NAMED), total };
}
