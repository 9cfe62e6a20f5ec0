import ipaddr from "ipaddr.js";
import type { Context } from "../context";
import { sql } from "../database/sql";
import { CmsError } from "../errors";
import { hashSecret, timeAfter } from "./secrets";

export interface RateLimit {
  /** Completes "at most 10 …". */
  name: string;
  attempts: number;
  seconds: number;
}

/** Whoever has one IPv6 address has the whole /64 around it. */
export function networkOf(subject: string): string {
  if (!ipaddr.IPv6.isValid(subject)) return subject;
  const address = ipaddr.process(subject);
  return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(":") : address.toString();
}

// Hashed, because people type passwords into the wrong box.
function bucketOf({ name }: RateLimit, subject: string): string {
  return hashSecret(`${name}\n${networkOf(subject)}`);
}

/** Counts an attempt, and refuses it if there have been too many. The count is kept across restarts. */
export async function countAttempt(ctx: Context, limit: RateLimit, subject: string): Promise<void> {
  const now = ctx.now();
  const bucket = bucketOf(limit, subject);
  const window = await ctx.db.transaction(async (tx) => {
    await tx.run(
      sql`delete from masthead_attempts where bucket = ${bucket} and expires_at <= ${now.toISOString()}`,
    );
    const open = await tx.get<{ count: number; expires_at: string }>(
      sql`select count, expires_at from masthead_attempts where bucket = ${bucket}`,
    );
    if (open && open.count >= limit.attempts) return open;
    await tx.run(sql`
      insert into masthead_attempts (bucket, count, expires_at) values (${bucket}, 1, ${timeAfter(now, limit.seconds)})
      on conflict (bucket) do update set count = masthead_attempts.count + 1`);
    return undefined;
  });
  if (!window) return;
  const retryAfter = Math.ceil((Date.parse(window.expires_at) - now.getTime()) / 1000);
  const message = `At most ${limit.attempts} ${limit.name} are allowed in ${limit.seconds} seconds. Try again in ${retryAfter} seconds.`;
  throw new CmsError("RateLimitError", message, { retryAfter });
}

export async function forgetAttempts(ctx: Context, limit: RateLimit, subject: string): Promise<void> {
  await ctx.db.run(sql`delete from masthead_attempts where bucket = ${bucketOf(limit, subject)}`);
}
