import { notFound, sql, timeAfter, type Context, type Job, type Sql } from "@/lib/cms";
import { asStripe, requireRight } from "../acting";
import { readLogPage, type LogPage } from "../log-page";
import { ORDER } from "../schemas";
import { parseEvent, type StripeEvent } from "../stripe/read-event";
import { applyEvent } from "./apply-event";

const UNFINISHED = sql`status in ('received', 'failed')`;
// After this many, an event waits for Stripe or a person to try it again.
const AUTOMATIC_ATTEMPTS = 10;
const IGNORED_KEPT_SECONDS = 30 * 24 * 60 * 60;

/** Stored by itself, so that it is kept even if applying it fails. A duplicate is not stored again. */
export async function storeEvent(ctx: Context, event: StripeEvent): Promise<void> {
  await ctx.db.run(sql`
    insert into masthead_stripe_events (id, type, payload, status, attempts, received_at)
    values (${event.id}, ${event.type}, ${JSON.stringify(event)}, 'received', 0, ${ctx.now().toISOString()})
    on conflict (id) do nothing`);
}

/** Applies a stored event unless another copy got there first. A failure is noted on it, and thrown. */
export async function processEvent(ctx: Context, id: string, when: Sql = UNFINISHED): Promise<void> {
  try {
    await asStripe(ctx).transaction(async (tx) => {
      const stored = await tx.db.get<{ payload: string }>(
        sql`select payload from masthead_stripe_events where id = ${id} and ${when}`,
      );
      if (stored) await applyEvent(tx, parseEvent(stored.payload));
    });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    await ctx.db.run(sql`
      update masthead_stripe_events set status = 'failed', error = ${reason}, attempts = attempts + 1
      where id = ${id} and ${when}`);
    // Whatever kind of refusal it was, to Stripe it is a failure on our side.
    throw new Error(`Stripe's event ${id} could not be applied: ${reason}`, { cause });
  }
}

export async function retryFailedEvents(ctx: Context): Promise<void> {
  const unfinished = await ctx.db.all<{ id: string }>(sql`
    select id from masthead_stripe_events where ${UNFINISHED} and attempts < ${AUTOMATIC_ATTEMPTS} order by position`);
  for (const { id } of unfinished) await processEvent(ctx, id).catch(console.error);
}

function readEvents(ctx: Context, where: Sql, paging?: unknown): Promise<LogPage<object>> {
  const columns = sql`log.id, type, log.status, error, attempts, received_at as "receivedAt"`;
  const log = { table: sql`masthead_stripe_events`, columns, where, newestFirst: sql`position desc` };
  return readLogPage(ctx, log, paging);
}

export async function listEvents(ctx: Context, paging: unknown): Promise<LogPage<object>> {
  requireRight(ctx, ORDER, "find");
  return readEvents(ctx, sql`1 = 1`, paging);
}

/** Answers the event as it then stands, whether or not it failed again. */
export async function retryEvent(ctx: Context, id: string): Promise<object> {
  requireRight(ctx, ORDER, "update");
  await processEvent(ctx, id, sql`status <> 'applied'`).catch(console.error);
  const [event] = (await readEvents(ctx, sql`log.id = ${id}`)).items;
  if (!event) throw notFound("There is no such event.");
  return event;
}

/** They tell of other sites' buyers, and are no record of ours. */
export const forgetIgnoredEvents: Job = {
  name: "forget-ignored-stripe-events",
  cron: "0 0 * * *",
  run: (ctx) =>
    ctx.db.run(sql`
      delete from masthead_stripe_events
      where status = 'ignored' and received_at < ${timeAfter(ctx.now(), -IGNORED_KEPT_SECONDS)}`),
};
