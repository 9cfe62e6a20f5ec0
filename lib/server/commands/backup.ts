import type { Restored } from "@/lib/transfer/backup/restore-backup";
import type { Backup } from "@/lib/transfer/backup/write-backup";
import { loadSettings } from "../settings";
import { withModelFlags, type Cli } from "./command";

const MOST_NAMED = 10;

function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function describeBackup({ file, bytes, rows, files, missingFiles }: Backup): string {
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

function describeRestore({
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

/** Both take the flags that every command takes, and need neither: they go by what the database holds. */
export function addBackupCommands(cli: Cli): void {
  withModelFlags(cli, cli.program.command("backup"))
    .description("write the whole site into one archive, while it runs or not")
    .argument("<file>", "the archive to write, such as site.tar.gz", cli.resolvePath)
    .action(async (file: string) => {
      const { backUpSite } = await import("../site/backups");
      console.log(describeBackup(await backUpSite(loadSettings(), file)));
    });
  withModelFlags(cli, cli.program.command("restore"))
    .description("make the site what it was at a backup, on either database")
    .argument("<file>", "an archive that `masthead backup` wrote", cli.resolvePath)
    .option("--force", "replace a site that is not empty, after backing it up")
    .action(async (file: string, flags: { force?: boolean }) => {
      const { restoreSite } = await import("../site/backups");
      console.log(describeRestore(await restoreSite(loadSettings(), file, flags)));
    });
}
