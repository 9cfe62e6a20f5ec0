import { setImmediate as letOthersRun } from "node:timers/promises";
import { z } from "zod";
import {
  authorizeAdmin,
  notFound,
  paginationOf,
  parseForm,
  parsePaging,
  raw,
  sql,
  timeAfter,
  type Context,
  type Job,
  type Page,
  type Params,
} from "@/lib/cms";
import { loadWebhook } from "./store";

const KEPT_SECONDS = 14 * 24 * 60 * 60;
const BATCH_SIZE = 500;
const states = ["pending", "delivered", "failed"] as const;

export type DeliveryState = (typeof states)[number];

export interface Attempt {
  at: string;
  milliseconds: number;
  /** Null if no answer came. */
  status: number | null;
  /** The start of the answer. */
  response: string;
  error: string | null;
}

/** One event on its way to one webhook. */
interface Delivery {
  id: number;
  webhookId: number;
  /** The header `webhook-id`. */
  messageId: string;
  event: string;
  /** The title of what it is about. */
  subject: string | null;
  state: DeliveryState;
  createdAt: string;
  attempts: number;
  lastAttempt: Attempt | null;
}

export interface WholeDelivery extends Delivery {
  body: string;
}

export interface Health {
  pending: number;
  /** Of the newest delivery that has been tried. */
  lastAttempt: Attempt | null;
}

type Stored<Read> = Omit<Read, "lastAttempt"> & { lastAttempt: string | null };

const COLUMNS = raw(`id, webhook_id as "webhookId", message_id as "messageId", event, subject, state,
  created_at as "createdAt", attempts, last_attempt as "lastAttempt"`);

function parsed<Read extends { lastAttempt: Attempt | null }>(row: Stored<Read>): Read {
  return { ...row, lastAttempt: JSON.parse(row.lastAttempt ?? "null") } as Read;
}

export async function findDelivery({ db }: Context, id: number): Promise<WholeDelivery | undefined> {
  const row = await db.get<Stored<WholeDelivery>>(
    sql`select ${COLUMNS}, body from masthead_deliveries where id = ${id}`,
  );
  return row && parsed(row);
}

export async function readDelivery(ctx: Context, id: number): Promise<WholeDelivery> {
  authorizeAdmin(ctx);
  const delivery = await findDelivery(ctx, id);
  if (!delivery) throw notFound("There is no such delivery.");
  return delivery;
}

export async function healthOf({ db }: Context, webhookId: number): Promise<Health> {
  const own = sql`from masthead_deliveries where webhook_id = ${webhookId}`;
  const row = await db.get<Stored<Health>>(sql`
    select (select count(*) ${own} and state = 'pending') as pending,
      (select last_attempt ${own} and last_attempt is not null order by id desc limit 1) as "lastAttempt"`);
  return parsed(row as Stored<Health>);
}

const logQuery = z.strictObject({
  state: z.enum(states, `state is one of ${states.join(", ")}.`).optional(),
  pagination: z.unknown().optional(),
});

/** Newest first. */
export async function listDeliveries(
  ctx: Context,
  webhookId: number,
  params: Params,
): Promise<{ deliveries: Delivery[]; pagination: Page["pagination"] }> {
  authorizeAdmin(ctx);
  const { state, pagination } = parseForm(logQuery, params);
  const paging = parsePaging(ctx, pagination);
  await loadWebhook(ctx, webhookId);
  const source = sql`from masthead_deliveries where webhook_id = ${webhookId} and state = ${state ?? raw("state")}`;
  const rows = await ctx.db.all<Stored<Delivery>>(
    sql`select ${COLUMNS} ${source} order by id desc limit ${paging.limit} offset ${paging.offset}`,
  );
  const count = await ctx.db.get<{ total: number }>(sql`select count(*) as total ${source}`);
  return { deliveries: rows.map(parsed<Delivery>), pagination: paginationOf(paging, count?.total) };
}

/** A purge leaves no copy of its document in the log. What has yet to be sent still goes. */
export async function forgetDocument(
  { db }: Context,
  documentId: string,
  locale: string | null,
): Promise<void> {
  await db.run(sql`
    delete from masthead_deliveries
    where document_id = ${documentId} and coalesce(locale, '') = ${locale ?? ""} and state <> 'pending'`);
}

export const forgetOldDeliveries: Job = {
  name: "forget-old-deliveries",
  cron: "40 0 * * *",
  background: true,
  async run(ctx, signal) {
    const batch = sql`
      select id from masthead_deliveries
      where created_at < ${timeAfter(ctx.now(), -KEPT_SECONDS)} and state <> 'pending' limit ${BATCH_SIZE}`;
    while (
      !signal.aborted &&
      (await ctx.db.run(sql`delete from masthead_deliveries where id in (${batch})`)) > 0
    )
      await letOthersRun();
  },
};
