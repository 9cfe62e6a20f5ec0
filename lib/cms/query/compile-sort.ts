import { allOf, column, join, raw, sql, type Sql } from "../database/sql";
import { canBeNull } from "../schema/model";
import { valueFor } from "./gates";
import type { SortKey } from "./query";
import { aliasOf, hop, type View } from "./visibility";

/** Through a to-many relation, an entry sorts by the related value that would itself come first. */
function sortValue(outer: View, key: SortKey): Sql {
  const [step, ...steps] = key.steps;
  if (!step) return valueFor(outer.ctx, aliasOf(outer), key.field);
  const { view, tables, conditions, parentKey, childKey } = hop(outer, step);
  const belongs = sql`${childKey} = ${column(aliasOf(outer), parentKey)}`;
  return sql`(select ${raw(key.descending ? "max" : "min")}(${sortValue(view, { ...key, steps })})
    from ${join(tables, " cross join ")} where ${allOf([belongs, ...conditions])})`;
}

/** Nulls come last in both directions. */
export function compileSort(view: View, keys: readonly SortKey[]): Sql[] {
  return keys.map((key) => {
    const nulls = key.steps.length > 0 || canBeNull(key.field) ? " nulls last" : "";
    return sql`${sortValue(view, key)} ${raw(`${key.descending ? "desc" : "asc"}${nulls}`)}`;
  });
}
