import { raw, sql } from "../database/sql";
import { isDictionary, type Dictionary } from "../values";
import { eachRow } from "./each-row";
import type { Database } from "../database/database";

/** Rewrites the data of every version in a type's history. */
export async function rewriteHistory(
  db: Database,
  uid: string,
  rewrite: (data: Dictionary) => Dictionary,
): Promise<void> {
  const scan = { table: "masthead_versions", key: "id", columns: raw("id, data"), where: sql`type = ${uid}` };
  for await (const { id, data } of eachRow<{ id: number; data: string }>(db, scan)) {
    const rewritten = JSON.stringify(rewrite(JSON.parse(data) as Dictionary));
    if (rewritten !== data)
      await db.run(sql`update masthead_versions set data = ${rewritten} where id = ${id}`);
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
