import type { Context } from "../context";
import type { Job } from "../plugin";
import { ALL_LOCALES } from "../query/query";
import { emptyBin } from "./empty-bin";

const DAY_MS = 24 * 60 * 60 * 1000;

function daysAfter(time: Date, days: number): string {
  return new Date(time.getTime() + days * DAY_MS).toISOString();
}

/** The time after which something binned at `deletedAt` is due to be purged. */
export function purgeTime({ settings }: Context, deletedAt: string): string {
  return daysAfter(new Date(deletedAt), settings.binRetentionDays);
}

export const purgeExpired: Job = {
  name: "purge-expired",
  cron: "0 0 * * *",
  async run(ctx, signal) {
    const before = daysAfter(ctx.now(), -ctx.settings.binRetentionDays);
    for (const type of ctx.model.types.values())
      await emptyBin(ctx, type, { locale: ALL_LOCALES, before, signal });
  },
};
