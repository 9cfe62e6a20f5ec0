import { counted } from "../wording";
import type { Restored } from "./restore-backup";
import type { Backup } from "./write-backup";

const MOST_NAMED = 10;

export function describeBackup({ file, bytes, rows, files, missingFiles }: Backup): string {
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  const named =
    missingFiles.slice(0, MOST_NAMED).join(", ") + (missingFiles.length > MOST_NAMED ? ", …" : "");
  return [
    `Backed up ${counted(rows, "row")} and ${counted(files, "file")} to ${file} (${size}).`,
    named && `Left out ${counted(missingFiles.length, "file")} that the store no longer had: ${named}`,
  ]
    .filter(Boolean)
    .join("\n");
}

export function describeRestore({
  createdAt,
  madeWith,
  files,
  replaced,
  leftOut,
  needsRestart,
  stillRevoked,
}: Restored): string {
  return [
    `Restored the site as it was at ${createdAt}, with ${counted(files, "file")}.`,
    madeWith.startsWith("--") && `It ran with ${madeWith}.`,
    replaced && `What it replaced is backed up in ${replaced}`,
    replaced &&
      "Passwords, accounts and sign-ins are as they were then: revoke again any that were revoked since.",
    stillRevoked.length > 0 && `These API tokens stay revoked: ${stillRevoked.join(", ")}.`,
    leftOut.length > 0 &&
      `Every row is there, but this database could not take all of the project's own SQL. Make these again:`,
    ...leftOut.map((what) => `  ${what}`),
    needsRestart &&
      "The content model is not the one that was here, so a server that is running on this data must be restarted.",
  ]
    .filter(Boolean)
    .join("\n");
}
