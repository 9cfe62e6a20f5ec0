import type { Context } from "../context";
import { anyOf, identifier, join, raw, sql, type Sql } from "../database/sql";
import { scalarsOf, type ContentType, type Shape } from "../schema/model";
import { RETIRED_STAGE } from "../storage/stored-model";
import { mentioning, mentionsOf } from "./mentions";

// Every text is read once for each address, where links have an index.
const MOST_SOUGHT_IN_TEXT = 100;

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

/** The rows that link to these documents by a field, or that hold the address of one of the first hundred. */
export async function pointingAt(ctx: Context, type: ContentType, ids: readonly string[]): Promise<Rows[]> {
  const mentions = await mentionsOf(ctx, type, ids.slice(0, MOST_SOUGHT_IN_TEXT));
  return [...linking(ctx, type, ids), ...quoting(ctx, mentions)].flatMap((rows) => inDocuments(ctx, rows));
}

/** A condition on a type's table: its rows among those that were found. Undefined if none can be. */
export function amongRows(found: readonly Rows[], type: ContentType): Sql | undefined {
  const subqueries = found.filter(({ shape }) => shape === type).map(({ rows }) => rows);
  return subqueries.length > 0 ? sql`_row in (${join(subqueries, " union all ")})` : undefined;
}
