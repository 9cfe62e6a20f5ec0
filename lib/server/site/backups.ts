import { PERMISSION_UID, ROLE_UID } from "@/lib/members";
import type { BackedUpSite } from "@/lib/transfer/backup";
import { restoreBackup, type Restored } from "@/lib/transfer/backup/restore-backup";
import { takeBackup } from "@/lib/transfer/backup/take-backup";
import type { Backup } from "@/lib/transfer/backup/write-backup";
import type { Settings } from "../settings";
import { withStorage } from "./open-site";
import { backedUpBeside } from "./plugins";

function opening(settings: Settings, options: { create: boolean }) {
  return <Result>(work: (site: BackedUpSite) => Promise<Result>): Promise<Result> =>
    withStorage(settings, options, (ctx) => work({ ...backedUpBeside(settings.dataDir), ctx }));
}

export function backUpSite(settings: Settings, file: string): Promise<Backup> {
  return opening(settings, { create: false })((site) => takeBackup(site, file));
}

export function restoreSite(
  settings: Settings,
  file: string,
  { force }: { force?: boolean } = {},
): Promise<Restored> {
  return restoreBackup(opening(settings, { create: true }), file, {
    force,
    folder: settings.backups.folder,
    seededTypes: [ROLE_UID, PERMISSION_UID],
  });
}
