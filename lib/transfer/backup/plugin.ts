import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { Cron } from "croner";
import type { Context, Job, Plugin } from "@/lib/cms";
import { SCHEDULED, stampOf } from "./names";
import { recordedRuns, recordMigration } from "./record";
import type { BackedUpSite } from "./site";

export interface BackupSettings {
  /** A cron pattern. */
  schedule: string | undefined;
  keep: number;
  folder: string;
}

/** A job also runs at every start, which must not push the older backups out. */
async function isDue(ctx: Context, schedule: string): Promise<boolean> {
  const last = (await recordedRuns(ctx)).find(({ scheduled, error }) => scheduled && error === null);
  const next = last ? new Cron(schedule).nextRun(new Date(last.startedAt)) : ctx.now();
  return next !== null && next <= ctx.now();
}

/** Only those that the schedule made, and whatever a killed one left. */
async function removeOldest({ folder, keep }: BackupSettings): Promise<void> {
  const names = (await readdir(folder)).filter((name) => SCHEDULED.test(name)).sort();
  const kept = names.filter((name) => !name.endsWith(".partial")).slice(-keep);
  for (const name of names) if (!kept.includes(name)) await rm(join(folder, name), { force: true });
}

function scheduledBackup(cron: string, settings: BackupSettings, site: Omit<BackedUpSite, "ctx">): Job {
  return {
    name: "backup",
    cron,
    background: true,
    async run(ctx, signal) {
      if (!(await isDue(ctx, cron))) return;
      const { takeBackup } = await import("./take-backup");
      const file = join(settings.folder, `scheduled-${stampOf(ctx.now())}.tar.gz`);
      try {
        await takeBackup({ ...site, ctx }, file, { scheduled: true, signal });
      } catch (error) {
        // The server is stopping, and will catch up when it starts.
        if (signal.aborted) return;
        throw error;
      }
      await removeOldest(settings);
    },
  };
}

/** Remembers the last backups, and takes one on a schedule if there is one. */
export function backups(settings: BackupSettings, site: Omit<BackedUpSite, "ctx">): Plugin {
  return {
    name: "backups",
    migrations: [recordMigration],
    jobs: settings.schedule ? [scheduledBackup(settings.schedule, settings, site)] : [],
  };
}
