import { AsyncLocalStorage } from "node:async_hooks";
import { timeAfter } from "../access/secrets";
import type { Context } from "../context";
import { sql } from "../database/sql";
import type { DocumentEvent, Job } from "../plugin";

const KEPT_SECONDS = 10 * 60;
const BATCH_SIZE = 500;

/** An event as other processes learn of it. Of its actor, they get only the way in. */
export type LoggedEvent = Omit<DocumentEvent, "actor"> & { actor: { via: string } };

const unannounced = new AsyncLocalStorage<true>();

/** For work that an event has set off. If its own writes were announced, they might set it off again for ever. */
export function withoutAnnouncing<Result>(work: () => Result): Result {
  return unannounced.run(true, work);
}

export function isUnannounced(): boolean {
  return unannounced.getStore() === true;
}

/** Stored with the write, so that the servers hear of it whichever process wrote, and after any break in a line. */
export async function logEvent(tx: Context, event: DocumentEvent): Promise<void> {
  if (isUnannounced()) return;
  const logged: LoggedEvent = { ...event, actor: { via: event.actor.via } };
  await tx.db.run(sql`insert into masthead_events (origin, event, created_at)
    values (${tx.engineId}, ${JSON.stringify(logged)}, ${tx.now().toISOString()})`);
}

/** Each call hands `hear` what other processes have logged since the last. The first only finds the end. */
export function eventReader(ctx: Context, hear: (event: LoggedEvent) => void): () => Promise<void> {
  const { db, engineId } = ctx;
  let seen = Infinity;
  return async () => {
    const { latest = 0 } =
      (await db.get<{ latest: number }>(sql`select coalesce(max(id), 0) as latest from masthead_events`)) ??
      {};
    while (seen < latest) {
      const rows = await db.all<{ id: number; event: string }>(sql`
        select id, event from masthead_events
        where id > ${seen} and id <= ${latest} and origin <> ${engineId} order by id limit ${BATCH_SIZE}`);
      for (const { event } of rows) hear(JSON.parse(event) as LoggedEvent);
      seen = rows[BATCH_SIZE - 1]?.id ?? latest;
    }
    seen = latest;
  };
}

export const trimEventLog: Job = {
  name: "trim-event-log",
  cron: "*/5 * * * *",
  background: true,
  run: (ctx) =>
    ctx.db.run(sql`delete from masthead_events where created_at < ${timeAfter(ctx.now(), -KEPT_SECONDS)}`),
};
