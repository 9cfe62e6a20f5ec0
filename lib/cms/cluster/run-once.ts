import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Cron } from "croner";
import type { Context } from "../context";
import { empty, sql } from "../database/sql";
import { leaseEnd, whileRenewing } from "./lease";

const LOOK_AGAIN_MS = 500;

export interface Run {
  name: string;
  /** The time that it is for, which is the same on every server. Without one, it is wanted however lately it ran. */
  due?: string | undefined;
  /** Ends the wait for another process. */
  signal?: AbortSignal;
  /** Whether `signal` cuts the work short too, which is then left for another process to finish. */
  isInterruptible?: boolean;
  /** Called if another process is at this work. */
  onWait?(): void;
}

/** The time of a schedule that has just come. */
export function lastTimeOf(timer: Cron): string | undefined {
  // Croner leaves out the very millisecond that it is asked about.
  return (timer.getOnce() ?? timer.previousRuns(1, new Date(Date.now() + 1))[0])?.toISOString();
}

async function claim(ctx: Context, { name, due }: Run, holder: string): Promise<boolean> {
  const { db } = ctx;
  const first = sql`insert into masthead_job_runs (name, due, holder, held_until)
    values (${name}, ${due ?? ""}, ${holder}, ${leaseEnd(ctx)}) on conflict (name) do nothing returning name`;
  const later = sql`
    update masthead_job_runs set due = coalesce(${due ?? null}, due), holder = ${holder}, held_until = ${leaseEnd(ctx)}
    where name = (
      select name from masthead_job_runs where name = ${name}
        and (held_until <= ${ctx.now().toISOString()} or (held_until is null ${due ? sql`and due < ${due}` : empty}))
      ${db.dialect.skipLocked ?? empty})
    returning name`;
  return Boolean((await db.claim(later)) ?? (await db.claim(first)));
}

async function isDone({ db }: Context, { name, due }: Run): Promise<boolean> {
  if (!due) return false;
  return Boolean(
    await db.get(
      sql`select 1 from masthead_job_runs where name = ${name} and held_until is null and due >= ${due}`,
    ),
  );
}

/**
 * Of the processes that ask for the same run, one does the work. The others wait until it has ended, and one of
 * them starts it over if that process dies. Runs of one name never overlap.
 */
export async function runOnce(ctx: Context, run: Run, work: () => Promise<unknown>): Promise<void> {
  // SQLite has one server, which would only keep its disk busy with claims.
  if (!ctx.db.notices) return void (await work());
  const { name, signal } = run;
  const holder = randomUUID();
  while (!(await claim(ctx, run, holder))) {
    if (await isDone(ctx, run)) return;
    run.onWait?.();
    await sleep(LOOK_AGAIN_MS, undefined, { signal }).catch(() => undefined);
    if (signal?.aborted) return;
  }

  const holdUntil = (time: string | null) => sql`
    update masthead_job_runs set held_until = ${time}
    where name = ${name} and holder = ${holder} and held_until is not null returning name`;
  try {
    await whileRenewing(ctx, () => holdUntil(leaseEnd(ctx)), work);
  } finally {
    await ctx.db.claim(holdUntil(run.isInterruptible && signal?.aborted ? "" : null));
  }
}
