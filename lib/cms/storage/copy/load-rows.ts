import { catalogOf, type TableLayout, type Value } from "../../database/catalog";
import type { Database } from "../../database/database";
import { identifier, join, sql } from "../../database/sql";
import type { RowBatch } from "./layout";

// Both databases take some 32,000 parameters in a statement.
const VALUES_AT_ONCE = 5000;

function bindable(value: Value | undefined): unknown {
  if (typeof value === "object" && value !== null) return Buffer.from(value.base64, "base64");
  // SQLite is handed every JavaScript number as a float.
  return Number.isSafeInteger(value) ? BigInt(value as number) : value;
}

async function insert(tx: Database, from: TableLayout, into: TableLayout, rows: Value[][]): Promise<void> {
  const columns = from.columns
    .map(({ name }, index) => ({ name, index }))
    .filter(({ name }) => !into.columns.some((column) => column.name === name && column.computed));
  const names = join(columns.map(({ name }) => identifier(name)));
  const size = Math.ceil(VALUES_AT_ONCE / columns.length);
  for (let start = 0; start < rows.length; start += size) {
    const tuples = rows
      .slice(start, start + size)
      .map((row) => sql`(${join(columns.map(({ index }) => bindable(row[index])))})`);
    await tx.run(sql`insert into ${identifier(into.name)} (${names}) values ${join(tuples)}`);
  }
}

/** Leaves each of `tables` with exactly the rows that arrive for it, and counting on from where it was. */
export async function loadRows(
  tx: Database,
  tables: readonly TableLayout[],
  batches: AsyncIterable<RowBatch>,
): Promise<void> {
  const catalog = catalogOf(tx);
  const made = await catalog.tables(tx);
  const pairs = new Map(
    tables.flatMap((from) =>
      made.filter(({ name }) => name === from.name).map((into) => [from.name, { from, into }] as const),
    ),
  );
  // A migration may have given a table its first rows.
  for (const name of pairs.keys()) await tx.run(sql`delete from ${identifier(name)}`);
  for await (const { table, rows } of batches) {
    const pair = pairs.get(table);
    if (!pair) throw new Error(`There are rows for ${table}, which is no table.`);
    await insert(tx, pair.from, pair.into, rows);
  }
  for (const { from, into } of pairs.values())
    if (from.columns.some(({ type }) => type === "key") || from.lastKey > 0)
      await catalog.setLastKey(tx, into, from.lastKey);
}
