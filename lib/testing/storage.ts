import { hash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import pg from "pg";
import { inject, onTestFinished } from "vitest";
import { temporaryFolder } from "./project";

declare module "vitest" {
  export interface ProvidedContext {
    /** Set in the run that tests on PostgreSQL. */
    postgresUrl?: string;
  }
}

type Variables = Record<string, string>;

/** Gives a new data folder a copy of one database. */
export type Template = (dataDir: string) => Promise<void>;

const SQLITE_FILE = "masthead.db";
const COPIED_SCHEMA = "site";

const server = inject("postgresUrl");
const owner = new pg.Pool({ connectionString: server, max: 1, allowExitOnIdle: true });
/** By data folder. */
const addresses = new Map<string, string>();

function nameFor(dataDir: string): string {
  return `test_${hash("sha1", dataDir)}`;
}

function addressOf(database: string, schema: string): string {
  return new URL(`/${database}?options=${encodeURIComponent(`-c search_path=${schema}`)}`, server).href;
}

function keepUntilTestEnds(dataDir: string, address: string, removal: string): void {
  addresses.set(dataDir, address);
  onTestFinished(async () => {
    addresses.delete(dataDir);
    await owner.query(removal);
  });
}

/**
 * The settings for a test's data. One folder always gets the same database, so that it can be reopened. On
 * PostgreSQL, unless a template has filled it, that is an empty schema among those of other tests.
 */
export async function storageSettings(dataDir: string): Promise<Variables> {
  if (!server) return { DATA_DIR: dataDir };
  const schema = nameFor(dataDir);
  const address = addresses.get(dataDir) ?? addressOf("postgres", schema);
  if (!addresses.has(dataDir)) {
    keepUntilTestEnds(dataDir, address, `drop schema if exists ${schema} cascade`);
    await owner.query(`create schema ${schema}`);
  }
  return { DATA_DIR: dataDir, DATABASE_URL: address };
}

/** Keeps what `fill` writes into a new database, which it must close again. */
export async function makeTemplate(fill: (settings: Variables) => Promise<unknown>): Promise<Template> {
  const DATA_DIR = await temporaryFolder();
  if (!server) {
    await fill({ DATA_DIR });
    const bytes = await readFile(join(DATA_DIR, SQLITE_FILE));
    return (dataDir) => writeFile(join(dataDir, SQLITE_FILE), bytes, { mode: 0o600 });
  }
  const template = nameFor(DATA_DIR);
  const DATABASE_URL = addressOf(template, COPIED_SCHEMA);
  await owner.query(`create database ${template}`);
  const client = new pg.Client(DATABASE_URL);
  await client.connect();
  await client.query(`create schema ${COPIED_SCHEMA}`).finally(() => client.end());
  await fill({ DATA_DIR, DATABASE_URL });
  return async (dataDir) => {
    const copy = nameFor(dataDir);
    keepUntilTestEnds(
      dataDir,
      addressOf(copy, COPIED_SCHEMA),
      `drop database if exists ${copy} with (force)`,
    );
    await owner.query(`create database ${copy} template ${template} strategy file_copy`);
  };
}
