import { setTimeout as sleep } from "node:timers/promises";
import type { Context } from "../context";
import type { Job } from "../plugin";
import {
  claimNext,
  dueLanes,
  markDelivered,
  markFailed,
  whileHolding,
  type ClaimedMessage,
  type Courier,
} from "./messages";

const CLOSING_GRACE_MS = 3000;

/** Delivers what waits in the outbox table, in the background. */
export interface Outbox {
  /** Resolves when every message that was due has been tried. It never rejects. */
  deliverDue(): Promise<void>;
  /** Gives deliveries under way a moment to finish. The rest wait in the table for the next start. */
  close(): Promise<void>;
}

export function courierNamed({ plugins }: Context, name: string): Courier {
  const courier = plugins.findLast(({ couriers }) => couriers?.[name])?.couriers?.[name];
  if (!courier) throw new Error(`No plugin has the courier ${name}.`);
  return courier;
}

/** Stops waiting on abort, even for a courier that cannot be interrupted. */
function unlessAborted(delivery: Promise<void>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(new Error("Masthead was stopping."));
    if (signal.aborted) stop();
    signal.addEventListener("abort", stop);
    delivery.then(resolve, reject).finally(() => signal.removeEventListener("abort", stop));
  });
}

async function deliver(ctx: Context, message: ClaimedMessage, signal: AbortSignal): Promise<void> {
  try {
    await unlessAborted(courierNamed(ctx, message.courier)(ctx, JSON.parse(message.payload), signal), signal);
  } catch (error) {
    return markFailed(ctx, message, error);
  }
  await markDelivered(ctx, message);
}

function report(error: unknown): void {
  console.error("The outbox could not be worked through:", error);
}

export function openOutbox(context: () => Context): Outbox {
  const abort = new AbortController();
  const { signal } = abort;
  const lanes = new Map<string, Promise<void>>();
  const wanted = new Set<string>();
  const searches = new Set<Promise<unknown>>();

  async function drain(ctx: Context, lane: string): Promise<void> {
    // A message may be added between a claim that finds none and the end of this loop.
    while (wanted.delete(lane) && !signal.aborted) {
      const message = await claimNext(ctx, lane);
      if (!message) continue;
      await whileHolding(ctx, message, () => deliver(ctx, message, signal));
      wanted.add(lane);
    }
  }

  function join(ctx: Context, lane: string): void {
    wanted.add(lane);
    if (lanes.has(lane)) return;
    lanes.set(
      lane,
      drain(ctx, lane)
        .catch(report)
        .finally(() => lanes.delete(lane)),
    );
  }

  async function deliverDue(): Promise<void> {
    if (signal.aborted) return;
    const ctx = context();
    const search = dueLanes(ctx)
      .then((due) => due.forEach((lane) => join(ctx, lane)))
      .catch(report)
      .finally(() => searches.delete(search));
    searches.add(search);
    // Every write comes here. Were it to wait for the earlier calls too, a slow lane would cost their square in memory.
    await search;
    await Promise.all(lanes.values());
  }

  async function idle(): Promise<void> {
    await Promise.all(searches);
    await Promise.all(lanes.values());
  }

  return {
    deliverDue,
    async close() {
      await Promise.race([idle(), sleep(CLOSING_GRACE_MS, undefined, { ref: false })]);
      abort.abort();
      await idle();
    },
  };
}

/** Finds retries, and what another process queued. It does not wait, so a dead receiver delays no start. */
export const sweepOutbox: Job = {
  name: "sweep-outbox",
  cron: "*/5 * * * * *",
  everyServer: true,
  run: async (ctx) => void ctx.outbox.deliverDue(),
};
