import { join, resolve } from "node:path";
import { Cron } from "croner";
import { z } from "zod";
import type { BackupSettings } from "@/lib/transfer/backup";
import { wholeNumber } from "./formats";

function isSchedule(pattern: string): boolean {
  try {
    // Croner would take a date too, for a single run.
    return !pattern.includes(":") && new Cron(pattern).nextRun() !== null;
  } catch {
    return false;
  }
}

export const backupVariables = {
  BACKUP_SCHEDULE: z.string().refine(isSchedule, "a cron pattern, such as 0 3 * * * or @daily").optional(),
  BACKUP_KEEP: wholeNumber(1, 9999).default(7),
  BACKUP_DIR: z.string().optional(),
};

export function backupSettingsOf(
  given: z.output<z.ZodObject<typeof backupVariables>> & { DATA_DIR: string },
): BackupSettings {
  return {
    schedule: given.BACKUP_SCHEDULE,
    keep: given.BACKUP_KEEP,
    folder: resolve(given.BACKUP_DIR ?? join(given.DATA_DIR, "backups")),
  };
}
