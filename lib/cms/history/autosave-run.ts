import type { Context } from "../context";

const LONGEST_PAUSE_MS = 10 * 60 * 1000;

/** An autosave continues its writer's run if the last one came after this time. */
export function runOpenSince(ctx: Context): string {
  return new Date(ctx.now().getTime() - LONGEST_PAUSE_MS).toISOString();
}
