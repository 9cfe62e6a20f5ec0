import { stat } from "node:fs/promises";
import { SetupError } from "@/lib/cms";
import { isBackup } from "./read-backup";
import { recordRun } from "./record";
import type { BackedUpSite } from "./site";
import { writeBackup, type Backup } from "./write-backup";

/** A slip of the hand must not put a backup in the place of, say, the database. */
async function refuseToOverwrite(file: string): Promise<void> {
  const stats = await stat(file).catch(() => null);
  if (!stats) return;
  if (!stats.isFile()) throw new SetupError(`${file} is not a file. Name one, such as site.tar.gz.`);
  if (stats.size > 0 && !(await isBackup(file).catch(() => false)))
    throw new SetupError(`${file} exists and is not a backup, so it was left alone. Choose another name.`);
}

/** Writes a backup, in the place of an earlier one if need be, and records how that went. */
export async function takeBackup(
  site: BackedUpSite,
  file: string,
  { scheduled = false, signal }: { scheduled?: boolean; signal?: AbortSignal } = {},
): Promise<Backup> {
  await refuseToOverwrite(file);
  const run = { startedAt: site.ctx.now().toISOString(), scheduled, file };
  const backup = await writeBackup(site, file, signal).catch(async (error: Error) => {
    if (!signal?.aborted) await recordRun(site.ctx, { ...run, bytes: null, error: error.message });
    throw error;
  });
  await recordRun(site.ctx, { ...run, bytes: backup.bytes, error: null });
  return backup;
}
