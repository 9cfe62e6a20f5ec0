import { isDeepStrictEqual } from "node:util";
import type { Database } from "../database/database";
import { identifier, quote, raw, sql } from "../database/sql";
import { CmsError, SetupError } from "../errors";
import type { Plugin } from "../plugin";
import { decodeScalars, selectScalars } from "../query/select";
import type { ContentType, Model } from "../schema/model";
import { indexRow } from "../search/search-index";
import type { Column, Table } from "./layout";
import {
  describeModel,
  readStoredState,
  writeStoredState,
  type StoredModel,
  type StoredState,
} from "./stored-model";

export interface MigrateOptions {
  /** False for a command that may create a database but not change one. */
  mayChange: boolean;
  madeWith: string;
}

const NOTHING: StoredModel = { forms: {}, tables: [], searched: {} };

function refuseConversions(known: StoredModel, wanted: StoredModel): void {
  const changed = Object.entries(wanted.forms)
    .filter(([name, form]) => (known.forms[name] ?? form) !== form)
    .map(([name, form]) => `${name} is stored as ${known.forms[name]}, and cannot become ${form}.`);
  if (changed.length > 0)
    throw new SetupError([...changed, "Nothing was changed. Use a new name instead."].join("\n"));
}

async function createIndex(db: Database, table: Table, statement: string): Promise<void> {
  try {
    await db.run(raw(statement));
  } catch (error) {
    if (!(error instanceof CmsError)) throw error;
    throw new SetupError(
      `Rows of ${table.name} share a value that must now be unique. Nothing was changed.\n${statement}`,
    );
  }
}

/** Adds what is missing, and answers the table as it then is. No column is ever dropped. */
async function extendTable(db: Database, table: Table, stored: Table | undefined): Promise<Table> {
  const declare = ([name, { type, constraint = "" }]: [string, Column]): string =>
    `${quote(name)} ${db.dialect.columnType(type)} ${constraint}`;
  const missing = Object.entries(table.columns).filter(([name]) => !stored?.columns[name]);
  const statements = stored
    ? missing.map((column) => `alter table ${quote(table.name)} add column ${declare(column)}`)
    : [`create table ${quote(table.name)} (${missing.map(declare).join(", ")})`];
  for (const statement of statements) await db.run(raw(statement));

  for (const [name, statement] of Object.entries(stored?.indexes ?? {})) {
    if (table.indexes[name] !== statement) await db.run(sql`drop index ${identifier(name)}`);
  }
  for (const [name, statement] of Object.entries(table.indexes)) {
    if (stored?.indexes[name] !== statement) await createIndex(db, table, statement);
  }
  return { ...table, columns: { ...stored?.columns, ...table.columns } };
}

async function rebuildSearchIndex(db: Database, type: ContentType): Promise<void> {
  await db.run(sql`drop table if exists ${identifier(type.searchTable)}`);
  for (const statement of db.dialect.search.create(type.searchTable)) await db.run(statement);
  for (let last = 0, more = true; more;) {
    const rows = await db.all<{ _row: number }>(sql`
      select ${selectScalars("t", type.searchFields, ["_row"])} from ${identifier(type.table)} t
      where _row > ${last} order by _row limit 200`);
    for (const row of rows)
      await indexRow(db, type, (last = row._row), decodeScalars(row, type.searchFields));
    more = rows.length > 0;
  }
}

async function applyModel(
  db: Database,
  model: Model,
  wanted: StoredModel,
  known: StoredModel,
): Promise<StoredModel> {
  refuseConversions(known, wanted);
  const tables = new Map(known.tables.map((table) => [table.name, table]));
  for (const table of wanted.tables)
    tables.set(table.name, await extendTable(db, table, tables.get(table.name)));
  for (const type of model.types.values()) {
    if (known.searched[type.uid] !== wanted.searched[type.uid]) await rebuildSearchIndex(db, type);
  }
  return {
    forms: { ...known.forms, ...wanted.forms },
    tables: [...tables.values()],
    searched: { ...known.searched, ...wanted.searched },
  };
}

/** Brings the database into line with the model and the plugins, in one transaction. */
export async function migrate(
  db: Database,
  model: Model,
  plugins: readonly Plugin[],
  options: MigrateOptions,
): Promise<void> {
  const wanted = describeModel(model);
  const migrations = plugins.flatMap(({ name, migrations = [] }) =>
    migrations.map((migration) => ({ ...migration, name: `${name}/${migration.name}` })),
  );
  const isCurrent = (state: StoredState | null): boolean =>
    isDeepStrictEqual(state?.active, wanted) &&
    migrations.every(({ name }) => state?.migrations.includes(name));
  if (isCurrent(await readStoredState(db))) return;

  await db.transaction(async (tx) => {
    const stored = await readStoredState(tx);
    if (isCurrent(stored)) return;
    if (stored && !options.mayChange) {
      throw new SetupError(
        `This database holds another content model, made with ${stored.madeWith}. ` +
          "Pass the same flags, or run `masthead start` to migrate it to this one.",
      );
    }
    const done = stored?.migrations ?? [];
    const pending = migrations.filter(({ name }) => !done.includes(name));
    const known = await applyModel(tx, model, wanted, stored?.known ?? NOTHING);
    for (const migration of pending) await migration.up(tx);
    const names = [...done, ...pending.map(({ name }) => name)];
    await writeStoredState(tx, { madeWith: options.madeWith, migrations: names, active: wanted, known });
  });
}
