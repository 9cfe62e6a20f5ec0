import { formatPlan, type MaintainOptions, type Outcome } from "@/lib/cms";
import { migrateSite, type ModelFlags } from "../site/open-site";
import { withModelFlags, type Cli } from "./command";
import { enterSite } from "./enter-site";

type Flags = ModelFlags & MaintainOptions;

function report(outcome: Outcome, { dryRun, prune }: Flags): string {
  const hasChanges = outcome.changes.length > 0;
  const heading = dryRun ? "Migrating would make these changes:" : "Made these changes:";
  return [
    hasChanges ? heading : `The database is up to date${prune ? ", and holds no retired data" : ""}.`,
    formatPlan(outcome),
    outcome.copy && `The dropped data is in a copy of the database: ${outcome.copy}`,
    dryRun && hasChanges && "This was a dry run: nothing was changed.",
  ]
    .filter(Boolean)
    .join("\n");
}

export function addMigrateCommand(cli: Cli): void {
  withModelFlags(cli, cli.program.command("migrate"))
    .description("bring the database into line with the schemas; removed fields and types keep their data")
    .option("--dry-run", "print the plan, and change nothing")
    .option("--prune", "copy the database into DATA_DIR, then drop the data of removed fields and types")
    .action(async (flags: Flags) => {
      console.log(report(await migrateSite(await enterSite(flags), flags), flags));
    });
}
