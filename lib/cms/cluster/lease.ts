import { timeAfter } from "../access/secrets";
import type { Context } from "../context";
import type { Sql } from "../database/sql";

/** How long the work of a process that has died stays its own. */
const LEASE_SECONDS = 15;
const RENEW_MS = 4000;

export function leaseEnd(ctx: Context): string {
  return timeAfter(ctx.now(), LEASE_SECONDS);
}

/** Runs the statement from `renewal` again and again until `work` has ended. */
export async function whileRenewing<Result>(
  ctx: Context,
  renewal: () => Sql,
  work: () => Promise<Result>,
): Promise<Result> {
  // One that fails is made up for by the next.
  const timer = setInterval(() => void ctx.db.claim(renewal()).catch(() => undefined), RENEW_MS).unref();
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
