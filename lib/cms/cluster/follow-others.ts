import { setTimeout as sleep } from "node:timers/promises";
import { coalesce } from "../coalesce";
import type { Context } from "../context";
import type { Notices } from "../database/database";
import { eventReader, type LoggedEvent } from "./event-log";

export const CHANNEL = "masthead";
/** SQLite has no notices. PostgreSQL's are checked on, since a connection pooler may swallow them. */
const POLL_MS = { sqlite: 200, postgres: 2000 };
const RECONNECT_MS = 500;
/** So that a stream of writes costs a few reads a second, and not a few each. */
const REST_MS = 50;

interface Ears {
  onNotice(): void;
  /** Notices may have been missed until now. */
  onListening(): void;
}

async function keepListening(notices: Notices, ears: Ears, signal: AbortSignal): Promise<void> {
  async function listenUntilLost(): Promise<void> {
    const line = await notices.openLine();
    const lost = new Promise<void>((resolve) => line.once("end", resolve));
    const hangUp = (): Promise<void> => line.close();
    signal.addEventListener("abort", hangUp);
    try {
      signal.throwIfAborted();
      line.on("notification", ({ payload }) => payload === notices.schema && ears.onNotice());
      await line.query(`listen ${CHANNEL}`);
      ears.onListening();
      await lost;
    } finally {
      signal.removeEventListener("abort", hangUp);
      await hangUp();
    }
  }

  while (!signal.aborted) {
    await listenUntilLost().catch(() => undefined);
    await sleep(RECONNECT_MS, undefined, { signal }).catch(() => undefined);
  }
}

/**
 * Follows what other processes write from now on: caches are outdated, and `hear` gets each event once, in the order
 * of commits. Answers a function that stops.
 */
export async function followOthers(
  ctx: Context,
  hear: (event: LoggedEvent) => void,
): Promise<() => Promise<void>> {
  const { freshness, db } = ctx;
  const { notices } = db;
  const readEvents = eventReader(ctx, hear);
  await readEvents();

  let looking: Promise<unknown> | undefined;
  // While the database is away, requests say so. Whatever this misses is found by the next look.
  const lookAndRest = coalesce(() =>
    Promise.allSettled([freshness.catchUp(), readEvents()]).then(() => sleep(REST_MS)),
  );
  const look = (): void => void (looking = lookAndRest());
  function startOver(): void {
    // It may not even be the same database: a replica may have taken over.
    freshness.outdateAll();
    look();
  }
  const timer = setInterval(look, POLL_MS[db.dialect.name]).unref();
  const abort = new AbortController();
  const listening =
    notices && keepListening(notices, { onNotice: look, onListening: startOver }, abort.signal);

  return async () => {
    clearInterval(timer);
    abort.abort();
    await listening;
    await looking;
  };
}
