import { existsSync } from "node:fs";
import { mkdir, open, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Connection, Database } from "../database/database";
import { copySqlite, copySqliteInSteps, openSqlite } from "../database/sqlite";
import type { Plugin } from "../plugin";
import { layoutOf, rowsOf } from "./copy/layout";
import { rebuildDatabase } from "./copy/rebuild";

export interface Location {
  dataDir: string;
  /** A `postgres://` address. Without one, the data is in SQLite under `dataDir`. */
  databaseUrl?: string | undefined;
}

function sqliteFile({ dataDir }: Location): string {
  return join(dataDir, "masthead.db");
}

/** Unless it may `create` one, a missing SQLite file is stood in for by an empty database in memory. */
export async function openDatabase(location: Location, { create = true } = {}): Promise<Connection> {
  if (create) await mkdir(location.dataDir, { recursive: true, mode: 0o700 });
  if (location.databaseUrl) return (await import("../database/postgres")).openPostgres(location.databaseUrl);
  return openSqlite(create || existsSync(sqliteFile(location)) ? sqliteFile(location) : ":memory:");
}

async function copyIntoSqlite(postgres: Database, file: string, plugins: readonly Plugin[]): Promise<void> {
  const layout = await layoutOf(postgres);
  if (!layout) return;
  const copy = openSqlite(file);
  await copy
    .transaction((sqlite) => rebuildDatabase(sqlite, layout, rowsOf(postgres, layout), plugins))
    .finally(copy.close);
}

/** Copies the database as it is now into a new SQLite file, without holding up a write, and opens that. */
export async function openCopy(
  db: Database,
  location: Location,
  file: string,
  plugins: readonly Plugin[],
): Promise<Connection> {
  if (location.databaseUrl) await db.snapshot((snapshot) => copyIntoSqlite(snapshot, file, plugins));
  else await copySqliteInSteps(sqliteFile(location), file);
  return openSqlite(file);
}

/**
 * Writes the database, whichever kind it is, into a SQLite file in `dataDir` that Masthead can open, and
 * answers its path. `tx` must not have written anything yet.
 */
export async function copyDatabase(
  tx: Database,
  location: Location,
  label: string,
  plugins: readonly Plugin[],
): Promise<string> {
  const file = join(location.dataDir, `${label}-${new Date().toISOString().replaceAll(/[:.]/g, "-")}.db`);
  const partial = `${file}.partial`;
  const handle = await open(partial, "wx", 0o600);
  try {
    if (location.databaseUrl) await copyIntoSqlite(tx, partial, plugins);
    else copySqlite(sqliteFile(location), partial);
    await handle.sync().finally(() => handle.close());
    await rename(partial, file);
    return file;
  } catch (error) {
    await handle.close();
    await rm(partial, { force: true });
    throw error;
  }
}
