import { identifier, sql } from "../database/sql";
import { isDictionary, type Dictionary } from "../values";
import { eachRow } from "./each-row";
import type { Database } from "../database/database";

/** Rewrites what every version in a type's history holds by the names of fields. */
export async function rewriteHistory(
  db: Database,
  uid: string,
  part: "data" | "inverse_links",
  rewrite: (byField: Dictionary) => Dictionary,
): Promise<void> {
  const column = identifier(part);
  const where = sql`type = ${uid} and ${column} is not null`;
  const scan = { table: "masthead_versions", key: "id", columns: sql`id, ${column} as json`, where };
  for await (const { id, json } of eachRow<{ id: number; json: string }>(db, scan)) {
    const rewritten = JSON.stringify(rewrite(JSON.parse(json) as Dictionary));
    if (rewritten !== json)
      await db.run(sql`update masthead_versions set ${column} = ${rewritten} where id = ${id}`);
  }
}

/** The items in a version's value of a component field, whatever form the field had then. */
export function itemsInHistory(value: unknown): Dictionary[] {
  return [value].flat().filter(isDictionary);
}

/** A list as a field of this form gives it. An old version with too many keeps them all. */
export function inForm(list: unknown[], { many }: { many: boolean }): unknown {
  return many || list.length > 1 ? list : (list[0] ?? null);
}
