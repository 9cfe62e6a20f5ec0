import { setImmediate as letOthersRun } from "node:timers/promises";
import type { ActorRef } from "../access/actor";
import { authorizeCall } from "../access/rights";
import type { Context } from "../context";
import { sql, type Sql } from "../database/sql";
import { paginationOf, type Pagination } from "../documents/reading";
import { parsePaging } from "../query/parse-paging";
import type { Params } from "../query/parse-query";
import type { Dictionary } from "../values";
import { parseAuditFilter } from "./parse-audit-filter";
import { recordAudit } from "./record-audit";

export const READ_AUDIT = "plugin::audit.log.read";
const EXPORT_BATCH = 500;

export interface AuditEntry {
  id: number;
  createdAt: string;
  actor: ActorRef;
  via: string;
  action: string;
  subject: string | null;
  /** The next three are null unless it is about a document. */
  type: string | null;
  documentId: string | null;
  locale: string | null;
  details: Dictionary;
}

type StoredEntry = Omit<AuditEntry, "actor" | "details"> &
  Pick<ActorRef, "kind" | "name"> & { actorId: number | null; details: string };

async function readEntries(ctx: Context, where: Sql, limit: number, offset = 0): Promise<AuditEntry[]> {
  const rows = await ctx.db.all<StoredEntry>(sql`
    select id, created_at as "createdAt", actor_kind as kind, actor_id as "actorId", actor_name as name, via,
      action, subject, type, document_id as "documentId", locale, details
    from masthead_audit where ${where} order by id desc limit ${limit} offset ${offset}`);
  return rows.map(({ kind, actorId, name, details, ...entry }) => ({
    ...entry,
    actor: { kind, id: actorId, name },
    details: JSON.parse(details) as Dictionary,
  }));
}

/** Newest first. */
export async function listAudit(
  ctx: Context,
  { pagination, ...filter }: Params,
): Promise<{ entries: AuditEntry[]; pagination: Pagination }> {
  authorizeCall(ctx, READ_AUDIT);
  const where = parseAuditFilter(ctx, filter);
  const paging = parsePaging(ctx, pagination);
  const counted = await ctx.db.get<{ total: number }>(
    sql`select count(*) as total from masthead_audit where ${where}`,
  );
  const entries = await readEntries(ctx, where, paging.limit, paging.offset);
  return { entries, pagination: paginationOf(paging, counted?.total ?? 0) };
}

async function* everyEntry(ctx: Context, where: Sql): AsyncGenerator<AuditEntry> {
  let before: number | undefined = Number.MAX_SAFE_INTEGER;
  while (before !== undefined) {
    const batch = await readEntries(ctx, sql`${where} and id < ${before}`, EXPORT_BATCH);
    yield* batch;
    before = batch.at(-1)?.id;
    await letOthersRun();
  }
}

/** Every match, newest first, read in batches. Taking a copy is itself logged. */
export async function exportAudit(ctx: Context, filter: Params): Promise<AsyncIterable<AuditEntry>> {
  authorizeCall(ctx, READ_AUDIT);
  const where = parseAuditFilter(ctx, filter);
  await recordAudit(ctx, { action: "audit.export", details: filter });
  return everyEntry(ctx, where);
}

interface AuditSummary {
  actions: string[];
  /** Staff and tokens, by their latest name. Members are too many to list. */
  actors: ActorRef[];
  retentionDays: number;
}

/** What there is to filter by. */
export async function summarizeAudit(ctx: Context): Promise<AuditSummary> {
  authorizeCall(ctx, READ_AUDIT);
  const actions = await ctx.db.all<{ action: string }>(
    sql`select distinct action from masthead_audit order by action`,
  );
  const actors = await ctx.db.all<ActorRef>(sql`
    select actor_kind as kind, actor_id as id, actor_name as name from masthead_audit where id in (
      select max(id) from masthead_audit where actor_kind in ('staff', 'token') group by actor_kind, actor_id)
    order by actor_kind, actor_name`);
  return {
    actions: actions.map(({ action }) => action),
    actors,
    retentionDays: ctx.settings.auditRetentionDays,
  };
}
