import { setTimeout as sleep } from "node:timers/promises";
import { changesAfter, timeAfter, type Context, type TagChange } from "@/lib/cms";
import { purgeTags, TAGS_PER_PURGE, type CloudflareSettings, type Refusal } from "./cloudflare";
import { advance, readProgress, type Progress } from "./progress";

/** A little over a fifth of a minute, so that no minute holds more than the free plan's five. */
const GAP_SECONDS = 12.5;
const LONGEST_BACK_OFF_SECONDS = 15 * 60;
const LONGEST_WAIT_SECONDS = 24 * 60 * 60;
const SETTLE_MS = 1000;

/** An answer that was read just before a change may still be on its way to the cache, and would outlive the purge. */
async function letAnswersLand(ctx: Context, { changedAt }: TagChange): Promise<void> {
  const remaining = Date.parse(changedAt) + SETTLE_MS - ctx.now().getTime();
  if (remaining > 0) await sleep(Math.min(remaining, SETTLE_MS));
}

function afterRefusal(ctx: Context, { failures }: Progress, { reason, waitMs }: Refusal): Partial<Progress> {
  const asked = waitMs === undefined ? undefined : Math.min(waitMs / 1000, LONGEST_WAIT_SECONDS);
  const seconds = Math.max(
    asked ?? Math.min(GAP_SECONDS * 2 ** failures, LONGEST_BACK_OFF_SECONDS),
    GAP_SECONDS,
  );
  console.error(`A purge failed, and will be tried again in ${Math.round(seconds)} seconds. ${reason}`);
  return { failures: failures + 1, last_error: reason, not_before: timeAfter(ctx.now(), seconds) };
}

/** Sends one purge for all that has changed since the last, if it is time. Nothing is ever given up on. */
export async function purgeChanges(ctx: Context, settings: CloudflareSettings): Promise<void> {
  const progress = await readProgress(ctx);
  if (progress.not_before > ctx.now().toISOString()) return;
  const changes = await changesAfter(ctx, progress.purged_through, TAGS_PER_PURGE);
  const last = changes.at(-1);
  if (!last) return;

  await letAnswersLand(ctx, last);
  const turn = { not_before: timeAfter(ctx.now(), GAP_SECONDS) };
  if (!(await advance(ctx, progress, turn))) return;
  const refusal = await purgeTags(
    settings,
    changes.map(({ tag }) => tag),
    ctx.now,
  );
  const success = {
    purged_through: last.number,
    purged_at: ctx.now().toISOString(),
    failures: 0,
    last_error: null,
  };
  await advance(ctx, turn, refusal ? afterRefusal(ctx, progress, refusal) : success);
}
