import type { Database } from "../database/database";
import { raw, sql } from "../database/sql";
import type { Plugin } from "../plugin";
import { trimEventLog } from "./event-log";
import { CHANNEL } from "./follow-others";

async function createTables(db: Database): Promise<void> {
  const { dialect } = db;
  const key = raw(dialect.columnType("key"));
  const statements = [
    sql`create table masthead_secrets (name text primary key, value text not null)`,
    sql`create table masthead_job_runs (
      name text primary key, due text not null, holder text not null, held_until text)`,
    sql`create table masthead_events (
      id ${key}, origin text not null, event text not null, created_at text not null)`,
    sql`alter table masthead_outbox add column held_until text`,
    sql`create index masthead_outbox_held_idx on masthead_outbox (lane) where held_until is not null`,
  ];
  if (dialect.name === "postgres") {
    const notify = raw(`perform pg_notify('${CHANNEL}', tg_table_schema)`);
    statements.push(
      ...dialect.onChange("masthead_events", notify),
      ...dialect.onChange("masthead_tag_changes", notify),
      // Socket.IO's adapter passes whatever is too large for a notice through this.
      sql`create unlogged table masthead_socket_attachments (
        id ${key}, created_at timestamptz default now(), payload bytea)`,
    );
  }
  for (const statement of statements) await db.run(statement);
}

/** What the processes on one database share, so that they act as one. */
export const cluster: Plugin = {
  name: "cluster",
  migrations: [{ name: "secrets-runs-and-events", up: createTables }],
  jobs: [trimEventLog],
  sealedColumns: [{ table: "masthead_secrets", column: "value" }],
};
