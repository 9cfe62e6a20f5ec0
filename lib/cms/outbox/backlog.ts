import { authorizeAdmin } from "../access/rights";
import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { sql } from "../database/sql";
import { paginationOf, type Page } from "../documents/reading";
import { CmsError, notFound } from "../errors";
import { parsePaging } from "../query/parse-paging";
import { asList } from "../values";

/** A message that has not been delivered. Never its payload, which may hold a link that signs someone in. */
interface Undelivered {
  id: number;
  courier: string;
  lane: string;
  /** Of a mail, where its payload says. */
  recipient: string | null;
  subject: string | null;
  createdAt: string;
  attempts: number;
  /** Null once it has been given up on. */
  dueAt: string | null;
  error: string | null;
}

type Stored = Omit<Undelivered, "recipient" | "subject"> & { payload: string };

const MESSAGES = sql`
  select id, courier, lane, payload, created_at as "createdAt", attempts, due_at as "dueAt", last_error as error
  from masthead_outbox`;

function described({ payload, ...message }: Stored): Undelivered {
  const { to, email, subject = null } = Object(JSON.parse(payload));
  return { ...message, recipient: asList(to ?? email ?? []).join(", ") || null, subject };
}

export async function tallyOutbox(ctx: Context): Promise<{ waiting: number; failed: number }> {
  authorizeAdmin(ctx);
  const counts = await ctx.db.get<{ waiting: number; failed: number }>(
    sql`select count(due_at) as waiting, count(*) - count(due_at) as failed from masthead_outbox`,
  );
  return counts ?? { waiting: 0, failed: 0 };
}

/** Those given up on first, since only a person can help them, and then the oldest. */
export async function listOutbox(
  ctx: Context,
  pagination?: unknown,
): Promise<{ items: Undelivered[]; pagination: Page["pagination"] }> {
  const { waiting, failed } = await tallyOutbox(ctx);
  const paging = parsePaging(ctx, pagination);
  const rows = await ctx.db.all<Stored>(
    sql`${MESSAGES} order by due_at is not null, id limit ${paging.limit} offset ${paging.offset}`,
  );
  return { items: rows.map(described), pagination: paginationOf(paging, waiting + failed) };
}

async function loadMessage({ db }: Context, id: number): Promise<Undelivered> {
  const row = await db.get<Stored>(sql`${MESSAGES} where id = ${id}`);
  if (!row) throw notFound("This message is no longer in the outbox.");
  return described(row);
}

/** Tries one message again now, or else every one that has failed. */
export async function retryOutbox(ctx: Context, id?: number): Promise<void> {
  authorizeAdmin(ctx);
  await ctx.transaction(async (tx) => {
    const message = id === undefined ? undefined : await loadMessage(tx, id);
    const which = message ? sql`id = ${id}` : sql`last_error is not null`;
    const count = await tx.db.run(
      sql`update masthead_outbox set due_at = ${tx.now().toISOString()} where ${which}`,
    );
    const subject = message ? (message.recipient ?? message.lane) : "Every failed message";
    await recordAudit(tx, { action: "outbox.retry", subject, details: { count } });
    tx.db.afterCommit(() => void tx.outbox.deliverDue());
  });
}

export async function discardFromOutbox(ctx: Context, id: number): Promise<void> {
  authorizeAdmin(ctx);
  await ctx.transaction(async (tx) => {
    const { dueAt, recipient, lane } = await loadMessage(tx, id);
    if (dueAt)
      throw new CmsError("ConflictError", "This message is still being tried, so it cannot be discarded.");
    await tx.db.run(sql`delete from masthead_outbox where id = ${id}`);
    await recordAudit(tx, { action: "outbox.discard", subject: recipient ?? lane });
  });
}
