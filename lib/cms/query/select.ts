import { column, join, quote, raw, sql, type Sql } from "../database/sql";
import { decode } from "../fields/scalars";
import type { ScalarField, Shape } from "../schema/model";
import type { Dictionary } from "../values";

/** The columns that populating needs, whatever fields were asked for. */
export function keyColumns(shape: Shape): string[] {
  return shape.kind === "component" ? ["_row"] : ["_row", "documentId", "locale"];
}

/** The select list for some fields, and for other columns by name. A caller's read passes `valueOf`, for gates. */
export function selectScalars(
  alias: string,
  fields: readonly ScalarField[],
  others: readonly string[],
  valueOf = (field: ScalarField): Sql => column(alias, field.column),
): Sql {
  const items = new Map(others.map((name) => [name, `${alias}.${quote(name)}`]));
  const computed = new Map<string, Sql>();
  for (const field of fields) {
    const name = quote(field.column);
    // A JavaScript number would lose digits above 2^53.
    if (field.type === "biginteger") computed.set(name, sql`cast(${valueOf(field)} as text) as ${raw(name)}`);
    else if (field.gate) computed.set(name, sql`${valueOf(field)} as ${raw(name)}`);
    else items.set(field.column, `${alias}.${name}`);
  }
  return join([raw([...items.values()].join(", ")), ...computed.values()]);
}

export function decodeScalars(row: object, fields: readonly ScalarField[]): Dictionary {
  const values: Dictionary = {};
  for (const { name, column, type } of fields) values[name] = decode(type, (row as Dictionary)[column]);
  return values;
}
