import { setImmediate as letOthersRun } from "node:timers/promises";
import { timeAfter } from "../access/secrets";
import type { Database } from "../database/database";
import { raw, sql } from "../database/sql";
import type { Job, Plugin } from "../plugin";
import { auditWrite } from "./audit-write";
import { READ_AUDIT } from "./read-audit";

const DAY_SECONDS = 24 * 60 * 60;
const BATCH_SIZE = 1000;

async function createLog(db: Database): Promise<void> {
  await db.run(sql`create table masthead_audit (
    id ${raw(db.dialect.columnType("key"))}, created_at text not null,
    actor_kind text not null, actor_id integer, actor_name text not null, via text not null,
    action text not null, subject text, type text, document_id text, locale text, details text not null)`);
  await db.run(sql`create index masthead_audit_time_idx on masthead_audit (created_at)`);
  await db.run(sql`create index masthead_audit_document_idx on masthead_audit (document_id, id)`);
}

/** Nothing can change an entry, or remove one that `masthead_audit_expiry` does not cover. That is empty at rest. */
async function makeAppendOnly(db: Database): Promise<void> {
  await db.run(sql`create table masthead_audit_expiry (older_than text not null)`);
  const table = "masthead_audit";
  const isKept = sql`not exists (select 1 from masthead_audit_expiry where old.created_at < older_than)`;
  for (const statement of [
    ...db.dialect.forbid({ table, change: "update", when: raw("1 = 1") }),
    ...db.dialect.forbid({ table, change: "delete", when: isKept }),
  ])
    await db.run(statement);
}

async function forbidTruncate(db: Database): Promise<void> {
  for (const statement of db.dialect.forbidTruncate("masthead_audit")) await db.run(statement);
}

async function forgetBatch(tx: Database, before: string): Promise<number> {
  await tx.run(sql`insert into masthead_audit_expiry values (${before})`);
  const batch = sql`select id from masthead_audit where created_at < ${before} limit ${BATCH_SIZE}`;
  const count = await tx.run(sql`delete from masthead_audit where id in (${batch})`);
  await tx.run(sql`delete from masthead_audit_expiry`);
  return count;
}

/** The only thing that ever removes an entry. */
const forgetOldEntries: Job = {
  name: "forget-old-audit-entries",
  cron: "30 0 * * *",
  async run(ctx, signal) {
    const { auditRetentionDays } = ctx.settings;
    if (auditRetentionDays === 0) return;
    const before = timeAfter(ctx.now(), -auditRetentionDays * DAY_SECONDS);
    while (!signal.aborted && (await ctx.db.transaction((tx) => forgetBatch(tx, before))) > 0)
      await letOthersRun();
  },
};

/** Its `type` column is no `uidColumn`: an entry is not rewritten or removed when its type is. */
export const audit: Plugin = {
  name: "audit",
  rights: [{ permission: READ_AUDIT, group: "Audit log", label: "Read and export", heldBy: [] }],
  migrations: [
    { name: "log", up: createLog },
    { name: "append-only", up: makeAppendOnly },
    { name: "no-truncate", up: forbidTruncate },
  ],
  jobs: [forgetOldEntries],
  afterWrite: auditWrite,
};
