import { setTimeout as sleep } from "node:timers/promises";
import type { Context } from "../context";
import type { Job } from "../plugin";
import {
  claimNext,
  dueLanes,
  markDelivered,
  markFailed,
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

export function openOutbox(context: () => Context): Outbox {
  const abort = new AbortController();
  const { signal } = abort;
  const lanes = new Map<string, Promise<void>>();
  const rounds = new Set<Promise<unknown>>();

  async function drain(ctx: Context, lane: string): Promise<void> {
    for (let message; !signal.aborted && (message = await claimNext(ctx, lane));)
      await deliver(ctx, message, signal);
  }

  // A lane that is being drained takes new messages too: claims queue up behind the write that adds one.
  function join(ctx: Context, lane: string): Promise<void> {
    const draining = lanes.get(lane) ?? drain(ctx, lane).finally(() => lanes.delete(lane));
    lanes.set(lane, draining);
    return draining;
  }

  async function deliverDue(): Promise<void> {
    if (signal.aborted) return;
    const ctx = context();
    const round = dueLanes(ctx)
      .then((due) => Promise.all(due.map((lane) => join(ctx, lane))))
      .catch((error: unknown) => console.error("The outbox could not be worked through:", error))
      .finally(() => rounds.delete(round));
    rounds.add(round);
    await Promise.all(rounds);
  }

  return {
    deliverDue,
    async close() {
      await Promise.race([Promise.all(rounds), sleep(CLOSING_GRACE_MS, undefined, { ref: false })]);
      abort.abort();
      await Promise.all(rounds);
    },
  };
}

/** Finds retries, and what another process queued. It does not wait, so a dead receiver delays no start. */
export const sweepOutbox: Job = {
  name: "sweep-outbox",
  cron: "*/5 * * * * *",
  run: async (ctx) => void ctx.outbox.deliverDue(),
};
