import type { Database } from "../database/database";
import { raw, sql } from "../database/sql";
import type { Migration } from "../plugin";
import { talliesMigration } from "./tallies";

/** The engine's own tables: accounts, credentials, history and the outbox. */
export const systemMigrations: readonly Migration[] = [
  {
    name: "accounts-and-history",
    async up(db: Database): Promise<void> {
      const key = raw(db.dialect.columnType("key"));
      const statements = [
        sql`create table masthead_staff (
          id ${key}, email text not null unique, name text not null, role text not null,
          password_hash text not null, created_at text not null)`,
        sql`create table masthead_sessions (
          secret_hash text primary key,
          staff_id integer not null references masthead_staff (id) on delete cascade,
          expires_at text not null)`,
        sql`create table masthead_setup_links (secret_hash text primary key, expires_at text not null)`,
        sql`create table masthead_tokens (
          id ${key}, name text not null unique, type text not null,
          secret_hash text not null unique, created_at text not null)`,
        sql`create table masthead_attempts (bucket text primary key, count integer not null, expires_at text not null)`,
        sql`create table masthead_versions (
          id ${key}, type text not null, entry_id integer not null, action text not null, published integer not null,
          actor text not null, via text not null, created_at text not null, data text not null)`,
        sql`create index masthead_versions_entry_idx on masthead_versions (entry_id, type)`,
      ];
      for (const statement of statements) await db.run(statement);
    },
  },
  {
    name: "custom-tokens",
    async up(db: Database): Promise<void> {
      await db.run(sql`create table masthead_token_actions (
        token_id integer not null references masthead_tokens (id) on delete cascade, action text not null)`);
      await db.run(sql`create index masthead_token_actions_token_idx on masthead_token_actions (token_id)`);
      await db.run(sql`alter table masthead_tokens add column expires_at text`);
    },
  },
  {
    name: "outbox",
    async up(db: Database): Promise<void> {
      await db.run(sql`create table masthead_outbox (
        id ${raw(db.dialect.columnType("key"))}, courier text not null, lane text not null, payload text not null,
        created_at text not null, attempts integer not null, due_at text, last_error text)`);
      await db.run(sql`create index masthead_outbox_due_idx on masthead_outbox (due_at)`);
    },
  },
  talliesMigration,
];
