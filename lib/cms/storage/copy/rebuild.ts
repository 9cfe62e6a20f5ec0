import { catalogOf, type SchemaObject, type TableLayout } from "../../database/catalog";
import type { Database } from "../../database/database";
import { quote, raw } from "../../database/sql";
import { CmsError } from "../../errors";
import type { Plugin } from "../../plugin";
import { columnNames, tableNames } from "../catalog";
import { pendingMigrations, runMigrations } from "../plugin-migrations";
import { linksOf } from "../stored-model";
import { startTallies } from "../tallies";
import type { DatabaseLayout, RowBatch } from "./layout";
import { loadRows } from "./load-rows";
import { declareColumn, portable, portableDefault, portableTable } from "./portable-sql";
import { rebuildSearch } from "./rebuild-search";

interface Rebuilding {
  tx: Database;
  layout: DatabaseLayout;
  isSameDialect: boolean;
  leftOut: string[];
}

/** False if the database refuses the statement, which then leaves no trace. */
function attempt(tx: Database, statement: string): Promise<boolean> {
  return tx
    .transaction((savepoint) => savepoint.run(raw(statement)))
    .then(
      () => true,
      (error: unknown) => {
        if (error instanceof CmsError && error.status >= 500) throw error;
        return false;
      },
    );
}

async function createTable({ tx, isSameDialect, leftOut }: Rebuilding, table: TableLayout): Promise<void> {
  if (isSameDialect && (await attempt(tx, table.statement))) return;
  await tx.run(raw(portableTable(tx, table)));
  if (table.hasChecks) leftOut.push(`the checks on the table ${table.name}`);
  for (const { name } of table.columns.filter((one) => one.computed || portableDefault(one) === undefined))
    leftOut.push(`the expression that fills ${table.name}.${name}`);
}

/** Answers the tables that were made from their layout. */
async function createTables(work: Rebuilding, plugins: readonly Plugin[]): Promise<TableLayout[]> {
  const { tx, layout } = work;
  const { model, migrations } = layout.state;
  const ofModel = new Set(model.flatMap((shape) => [shape, ...linksOf(shape)]).map(({ table }) => table));
  const made = layout.tables.filter(({ name }) => ofModel.has(name));
  for (const table of made) await createTable(work, table);

  // A plugin's tables are made as they first were, which gives them their checks and triggers on either database.
  await runMigrations(
    tx,
    pendingMigrations(plugins, null).filter(({ name }) => migrations.includes(name)),
  );
  const existing = await tableNames(tx);
  for (const table of layout.tables.filter(({ name }) => !ofModel.has(name))) {
    if (existing.has(table.name)) await addMissingColumns(tx, table);
    else await createTable(work, table).then(() => made.push(table));
  }
  return made;
}

async function addMissingColumns(tx: Database, table: TableLayout): Promise<void> {
  const present = await columnNames(tx, table.name);
  for (const column of table.columns.filter(({ name }) => !present.has(name)))
    await tx.run(raw(`alter table ${quote(table.name)} add column ${declareColumn(tx, column)}`));
}

async function createObjects(work: Rebuilding, kinds: readonly SchemaObject["kind"][]): Promise<void> {
  const { tx, layout, isSameDialect, leftOut } = work;
  const existing = await catalogOf(tx).objects(tx);
  for (const { kind, name, table, statement } of layout.objects.filter((one) => kinds.includes(one.kind))) {
    if (existing.some((one) => one.kind === kind && one.name === name && one.table === table)) continue;
    // The migrations have made Masthead's own, under the names that they have on this database.
    if (!isSameDialect && name.startsWith("masthead_")) continue;
    const isMade = isSameDialect
      ? await attempt(tx, statement)
      : (kind === "index" || kind === "view") && (await attempt(tx, portable(statement)));
    if (!isMade) leftOut.push(`the ${kind} ${name}`);
  }
}

/**
 * Fills an empty database, of either kind, with what another held. Every row arrives, or it throws. It answers
 * what of a project's own SQL could not be carried over, such as a trigger written for the other database.
 */
export async function rebuildDatabase(
  tx: Database,
  layout: DatabaseLayout,
  batches: AsyncIterable<RowBatch>,
  plugins: readonly Plugin[],
): Promise<string[]> {
  const catalog = catalogOf(tx);
  const work: Rebuilding = { tx, layout, isSameDialect: layout.dialect === tx.dialect.name, leftOut: [] };
  const made = await createTables(work, plugins);
  // A foreign key may rest on one of a project's indexes. The model's are quicker to make over the rows.
  await createObjects(work, ["function", "index"]);
  await catalog.loading(tx, () => loadRows(tx, layout.tables, batches));
  for (const { statement } of Object.values(layout.state.indexes))
    await tx.run(tx.dialect.createIndex(statement));
  for (const { name, foreignKeys } of catalog.declaresForeignKeys ? [] : made) {
    for (const rule of foreignKeys)
      if (!(await attempt(tx, `alter table ${quote(name)} add ${rule}`)))
        work.leftOut.push(`in ${name}, ${rule}`);
  }
  await createObjects(work, ["view", "trigger"]);
  await rebuildSearch(tx, layout.state.model);
  await startTallies(tx, layout.state.model);
  return work.leftOut;
}
