import { raw, type Sql } from "./sql";

/** The name of every trigger and function that keeps a tally begins with this. */
export const TALLY_PREFIX = "masthead_tally";

/** The columns by which a document's rows are counted. */
export const TALLIED_COLUMNS = raw("_draft, locale, _deleted_at");

/** For a trigger: counts the row that has come, or counts off the one that has gone. `table` is an expression. */
export function tallyRow(table: string, row: "new" | "old"): Sql {
  return raw(`insert into masthead_tallies (table_name, _draft, locale, total)
    select ${table}, ${row}._draft, ${row}.locale, ${row === "new" ? 1 : -1} where ${row}._deleted_at is null
    on conflict (table_name, _draft, locale) do update set total = masthead_tallies.total + excluded.total`);
}
