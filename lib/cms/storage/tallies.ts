import type { Database } from "../database/database";
import { identifier, raw, sql } from "../database/sql";
import type { Migration } from "../plugin";
import { tableNames } from "./catalog";
import type { StoredModel } from "./stored-model";

// A list's total would cost a look at every row. So triggers keep count of each type's rows outside the bin, by
// stage and locale. They are part of each write, even of one that a project makes with its own SQL.

export const talliesMigration: Migration = {
  name: "tallies",
  async up(db: Database): Promise<void> {
    const [text, integer] = [raw(db.dialect.columnType("text")), raw(db.dialect.columnType("integer"))];
    await db.run(sql`create table masthead_tallies (
      table_name ${text} not null, _draft ${integer} not null, locale ${text} not null, total ${integer} not null,
      primary key (table_name, _draft, locale))`);
  },
};

/** For as long as a transaction renames tables or moves their rows in bulk. */
export async function stopTallies(tx: Database): Promise<void> {
  for (const { statement } of await tx.all<{ statement: string }>(tx.dialect.tallyDrops))
    await tx.run(raw(statement));
}

/** Counts afresh, and keeps count from then on. */
export async function startTallies(tx: Database, model: StoredModel): Promise<void> {
  const tables = await tableNames(tx);
  // A rehearsal runs no migration, and an old backup has not had this one.
  if (!tables.has("masthead_tallies")) return;
  await tx.run(sql`delete from masthead_tallies`);
  for (const { table } of model.filter(({ search, table }) => search && tables.has(table))) {
    await tx.run(sql`insert into masthead_tallies (table_name, _draft, locale, total)
      select ${table}, _draft, locale, count(*) from ${identifier(table)}
      where _deleted_at is null group by _draft, locale`);
    for (const statement of tx.dialect.startTally(table)) await tx.run(statement);
  }
}
