import { randomUUID } from "node:crypto";
import {
  enqueue,
  insertInto,
  sql,
  timeAfter,
  update,
  type Context,
  type Dictionary,
  type Job,
  type Sql,
} from "@/lib/cms";

export const WEBHOOK_COURIER = "webhook";
const QUIET_SECONDS = 30;

/** What to tell one webhook. */
export interface Notice {
  webhookId: number;
  event: string;
  /** The body, besides `event` and `createdAt`. */
  content?: Dictionary;
  about?: { documentId: string; locale: string | null; title: string | null };
}

function columnsOf(tx: Context, { event, content, about }: Notice): Dictionary {
  const createdAt = tx.now().toISOString();
  return {
    body: JSON.stringify({ event, createdAt, ...content }),
    subject: about?.title ?? null,
    created_at: createdAt,
  };
}

/** Puts a delivery in the log, and answers its id. */
export async function addDelivery(
  tx: Context,
  notice: Notice,
  start: { state: "failed" } | { held_until: string } | null = null,
): Promise<number> {
  const { webhookId, event, about } = notice;
  const values = {
    ...columnsOf(tx, notice),
    webhook_id: webhookId,
    message_id: `msg_${randomUUID().replaceAll("-", "")}`,
    event,
    document_id: about?.documentId ?? null,
    locale: about?.locale ?? null,
    state: "pending",
    attempts: 0,
    ...start,
  };
  const row = await tx.db.get(sql`${insertInto("masthead_deliveries", values)} returning id`);
  return (row as { id: number }).id;
}

function dispatch(tx: Context, webhookId: number, id: number): Promise<void> {
  return enqueue(tx, { courier: WEBHOOK_COURIER, lane: `${WEBHOOK_COURIER}:${webhookId}`, payload: id });
}

function heldLike({ webhookId, about }: Notice): Sql {
  return sql`held_until is not null and webhook_id = ${webhookId}
    and coalesce(document_id, '') = ${about?.documentId ?? ""} and coalesce(locale, '') = ${about?.locale ?? ""}`;
}

async function release(tx: Context, condition: Sql): Promise<void> {
  const released = await tx.db.all<{ id: number; webhook_id: number }>(
    sql`update masthead_deliveries set held_until = null where ${condition} returning id, webhook_id`,
  );
  for (const { id, webhook_id } of released.toSorted((a, b) => a.id - b.id))
    await dispatch(tx, webhook_id, id);
}

/** Sends after the commit. Whatever was held about the same document goes first, so the order is kept. */
export async function queue(tx: Context, notice: Notice): Promise<void> {
  await release(tx, heldLike(notice));
  await dispatch(tx, notice.webhookId, await addDelivery(tx, notice));
}

/** For what comes in runs, as autosaves and imported rows do: only the last is sent, once the run has ended. */
export async function queueWhenQuiet(tx: Context, notice: Notice): Promise<void> {
  const held_until = timeAfter(tx.now(), QUIET_SECONDS);
  const changes = update("masthead_deliveries", { ...columnsOf(tx, notice), held_until });
  const replaced = await tx.db.run(sql`${changes} where ${heldLike(notice)} and attempts = 0`);
  if (replaced === 0) await addDelivery(tx, notice, { held_until });
}

export const releaseHeld: Job = {
  name: "release-held-deliveries",
  cron: "*/5 * * * * *",
  async run(ctx) {
    const isDue = sql`held_until is not null and held_until <= ${ctx.now().toISOString()}`;
    if (await ctx.db.get(sql`select 1 from masthead_deliveries where ${isDue} limit 1`))
      await ctx.transaction((tx) => release(tx, isDue));
  },
};
