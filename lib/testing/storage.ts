import { hash } from "node:crypto";
import pg from "pg";
import { inject, onTestFinished } from "vitest";

declare module "vitest" {
  export interface ProvidedContext {
    /** Set in the run that tests on PostgreSQL. */
    postgresUrl?: string;
  }
}

async function run(url: string, statement: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** The settings for a test's data. One folder always gets the same database, so that it can be reopened. */
export async function storageSettings(dataDir: string): Promise<Record<string, string>> {
  const server = inject("postgresUrl");
  if (!server) return { DATA_DIR: dataDir };
  const schema = `test_${hash("sha1", dataDir)}`;
  await run(server, `create schema if not exists ${schema}`);
  onTestFinished(() => run(server, `drop schema if exists ${schema} cascade`));
  return {
    DATA_DIR: dataDir,
    DATABASE_URL: `${server}?options=${encodeURIComponent(`-c search_path=${schema}`)}`,
  };
}
