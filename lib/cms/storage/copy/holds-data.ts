import { catalogOf } from "../../database/catalog";
import type { Database } from "../../database/database";
import { identifier, sql } from "../../database/sql";
import { readStoredState } from "../stored-state";

const SET_UP_BY_PEOPLE = ["masthead_staff", "masthead_tokens", "masthead_webhooks", "masthead_folders"];

/** Whether anyone has put anything in. A first start fills the types in `seeded`, and tables of Masthead's own. */
export async function holdsData(db: Database, seeded: readonly string[]): Promise<boolean> {
  const model = (await readStoredState(db))?.model ?? [];
  const counts = (table: string): boolean => {
    const owner = model.find(
      (shape) =>
        shape.table === table || shape.fields.some((field) => "table" in field && field.table === table),
    );
    if (owner) return !seeded.includes(owner.name);
    if (model.some(({ search }) => search?.table === table)) return false;
    return SET_UP_BY_PEOPLE.includes(table) || !table.startsWith("masthead_");
  };
  for (const { name } of await catalogOf(db).tables(db))
    if (counts(name) && (await db.get(sql`select 1 from ${identifier(name)} limit 1`))) return true;
  return false;
}
