import type { Context } from "@/lib/cms";
import { saveRecord } from "./records";

const EVERY_MS = 1000;

/** Keeps a record up to date while `work` runs. `stop` aborts once someone has asked for that. */
export async function withHeartbeat<Result>(
  ctx: Context,
  id: number,
  standing: () => Parameters<typeof saveRecord>[2],
  work: (stop: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const stop = new AbortController();
  let beating: Promise<unknown> | undefined;
  async function beat(): Promise<void> {
    // If the database is in trouble, the work itself will say so.
    if (await saveRecord(ctx, id, standing()).catch(() => false)) stop.abort();
    beating = undefined;
  }
  const timer = setInterval(() => (beating ??= beat()), EVERY_MS).unref();
  try {
    return await work(stop.signal);
  } finally {
    clearInterval(timer);
    await beating;
  }
}
