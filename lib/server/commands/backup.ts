import { describeBackup, describeRestore } from "@/lib/transfer/backup";
import { loadSettings } from "../settings";
import { withModelFlags, type Cli } from "./command";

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
