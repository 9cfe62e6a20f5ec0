import { raw, sql, timeAfter, type Database, type Job, type Plugin } from "@/lib/cms";

const DAY_SECONDS = 24 * 60 * 60;

async function createLedger(db: Database): Promise<void> {
  await db.run(sql`
    create table masthead_imports (
      uid text not null,
      fingerprint text not null,
      likenesses text not null,
      source text not null,
      document_id text not null,
      primary key (uid, fingerprint)
    )`);
}

/** An item gets a key that outlives its changes, and each import a record. */
async function createRuns(db: Database): Promise<void> {
  const statements = [
    sql`create table masthead_import_items (
      uid text not null, key text not null, fingerprint text not null, likenesses text not null,
      source text not null, document_id text not null, last_edit ${raw(db.dialect.columnType("biginteger"))} not null,
      unfinished integer not null, primary key (uid, key))`,
    sql`create index masthead_import_items_document_idx on masthead_import_items (document_id)`,
    sql`insert into masthead_import_items
      select uid, fingerprint, fingerprint, likenesses, source, document_id, 0, 0 from masthead_imports`,
    sql`drop table masthead_imports`,
    sql`create table masthead_import_runs (
      id ${raw(db.dialect.columnType("key"))}, name text not null, started_by text not null,
      dry_run integer not null, state text not null, started_at text not null, seen_at text not null,
      progress text, report text, failure text)`,
  ];
  for (const statement of statements) await db.run(statement);
}

async function addUndo(db: Database): Promise<void> {
  const statements = [
    sql`alter table masthead_import_runs add column stop_asked integer not null default 0`,
    sql`alter table masthead_import_runs add column undone text`,
    sql`alter table masthead_import_items add column undone integer not null default 0`,
    sql`alter table masthead_import_items add column missing_files integer not null default 0`,
  ];
  for (const statement of statements) await db.run(statement);
}

/** Only the page that began a dry run shows its report. */
const forgetDryRuns: Job = {
  name: "forget-dry-runs",
  cron: "40 0 * * *",
  run: (ctx) =>
    ctx.db.run(
      sql`delete from masthead_import_runs where dry_run = 1 and seen_at < ${timeAfter(ctx.now(), -DAY_SECONDS)}`,
    ),
};

/** Keeps the record of each import, and the ledger of what each item became. */
export const transfer: Plugin = {
  name: "transfer",
  uidColumns: [{ table: "masthead_import_items", column: "uid" }],
  migrations: [
    { name: "ledger", up: createLedger },
    { name: "runs", up: createRuns },
    { name: "undo", up: addUndo },
  ],
  jobs: [forgetDryRuns],
};
