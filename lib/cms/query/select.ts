import { quote, raw, type Sql } from "../database/sql";
import { decode } from "../fields/scalars";
import type { ScalarField } from "../schema/model";
import type { Dictionary } from "../values";

/** The select list for some fields, and for other columns by name. */
export function selectScalars(alias: string, fields: readonly ScalarField[], others: readonly string[]): Sql {
  const items = new Map(others.map((name) => [name, `${alias}.${quote(name)}`]));
  for (const { column, type } of fields) {
    const name = `${alias}.${quote(column)}`;
    // A JavaScript number would lose digits above 2^53.
    items.set(column, type === "biginteger" ? `cast(${name} as text) as ${quote(column)}` : name);
  }
  return raw([...items.values()].join(", "));
}

export function decodeScalars(row: object, fields: readonly ScalarField[]): Dictionary {
  const values: Dictionary = {};
  for (const { name, column, type } of fields) values[name] = decode(type, (row as Dictionary)[column]);
  return values;
}
