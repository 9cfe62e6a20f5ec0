import { timeAfter } from "../access/secrets";
import { leaseEnd, whileRenewing } from "../cluster/lease";
import type { Context } from "../context";
import { empty, insertInto, sql, type Sql } from "../database/sql";

/** Takes a message out of the process. If it throws, the message is tried again later. */
export type Courier = (ctx: Context, payload: unknown, signal: AbortSignal) => Promise<void>;

/** Thrown by a courier when trying again cannot help. */
export class UndeliverableError extends Error {}

interface Message {
  /** A key of some plugin's `couriers`. */
  courier: string;
  /** Anything that JSON can hold. */
  payload: unknown;
  /** A lane's messages go one at a time, and a slow lane delays no other. By default, the courier. */
  lane?: string;
}

export interface ClaimedMessage {
  id: number;
  courier: string;
  payload: string;
  attempts: number;
}

const FIRST_RETRY_SECONDS = 5;
const LONGEST_RETRY_SECONDS = 60 * 60;
// About three days in all.
const MAX_ATTEMPTS = 80;

/**
 * Stores a message with the transaction's other writes, and sends it after the commit. It is delivered
 * at least once: a crash between delivering it and noting that makes it go again.
 */
export async function enqueue(tx: Context, { courier, payload, lane = courier }: Message): Promise<void> {
  const now = tx.now().toISOString();
  const values = {
    courier,
    lane,
    payload: JSON.stringify(payload),
    created_at: now,
    attempts: 0,
    due_at: now,
  };
  await tx.db.run(insertInto("masthead_outbox", values));
  tx.db.afterCommit(() => void tx.outbox.deliverDue());
}

export async function dueLanes(ctx: Context): Promise<string[]> {
  const rows = await ctx.db.all<{ lane: string }>(
    sql`select distinct lane from masthead_outbox where due_at <= ${ctx.now().toISOString()}`,
  );
  return rows.map(({ lane }) => lane);
}

/** Takes a lane's oldest due message, unless some process is delivering one of that lane. */
export function claimNext(ctx: Context, lane: string): Promise<ClaimedMessage | undefined> {
  const now = ctx.now().toISOString();
  return ctx.db.claim(sql`
    update masthead_outbox set attempts = attempts + 1, held_until = ${leaseEnd(ctx)}
    where id = (
      select id from masthead_outbox
      where id = (select min(id) from masthead_outbox where lane = ${lane} and due_at <= ${now})
        and due_at <= ${now} and coalesce(held_until, '') <= ${now}
        and not exists (select 1 from masthead_outbox where lane = ${lane} and held_until > ${now})
      ${ctx.db.dialect.skipLocked ?? empty})
    returning id, courier, payload, attempts`);
}

/** Keeps a claimed message from other processes until `work` ends, or this one dies. */
export function whileHolding(ctx: Context, { id }: ClaimedMessage, work: () => Promise<void>): Promise<void> {
  const renewal = (): Sql => sql`
    update masthead_outbox set held_until = ${leaseEnd(ctx)} where id = ${id} and held_until is not null returning id`;
  return whileRenewing(ctx, renewal, work);
}

export async function markDelivered(ctx: Context, { id }: ClaimedMessage): Promise<void> {
  await ctx.db.run(sql`delete from masthead_outbox where id = ${id}`);
}

/** Each wait is twice the last. A message that is given up on stays, with its error and no due time. */
export async function markFailed(ctx: Context, message: ClaimedMessage, error: unknown): Promise<void> {
  const { id, courier, attempts } = message;
  const reason = error instanceof Error ? error.message : String(error);
  const wait = Math.min(FIRST_RETRY_SECONDS * 2 ** (attempts - 1), LONGEST_RETRY_SECONDS);
  const givesUp = error instanceof UndeliverableError || attempts >= MAX_ATTEMPTS;
  const due = givesUp ? null : timeAfter(ctx.now(), wait);
  await ctx.db.run(
    sql`update masthead_outbox set due_at = ${due}, held_until = null, last_error = ${reason} where id = ${id}`,
  );
  const next = givesUp ? "will not be tried again" : `will be tried again in ${wait} seconds`;
  console.error(`Outbox message ${id} (${courier}) was not delivered, and ${next}: ${reason}`);
}
