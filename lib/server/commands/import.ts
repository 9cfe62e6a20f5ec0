import { Option } from "commander";
import { SetupError } from "@/lib/cms";
import { describeReport, loadSource, readSource, type Progress, type ReadOptions } from "@/lib/transfer";
import { withSite, type ModelFlags } from "../open-site";
import { withModelFlags, type Cli } from "./command";

type Flags = ModelFlags & ReadOptions & { type?: string; dryRun?: boolean; json?: boolean };

/** A terminal gets one line that counts up; a log gets a line for each tenth of the way. */
function showProgress({ done, total }: Progress): void {
  const line = `${done} of ${total} new articles`;
  const tenths = (count: number): number => Math.floor((10 * count) / total);
  if (process.stderr.isTTY) process.stderr.write(`\r${line}${done === total ? "\n" : ""}`);
  else if (tenths(done) > tenths(done - 1)) console.error(line);
}

async function runImport(path: string, flags: Flags): Promise<void> {
  if (flags.headless) throw new SetupError("An import makes articles, which --headless leaves out.");
  console.error(`Reading ${path}`);
  const source = await readSource(path, flags);
  const report = await withSite(flags, "import", (ctx) =>
    loadSource(ctx, source, { dryRun: flags.dryRun, onProgress: showProgress }),
  );
  console.log(flags.json ? JSON.stringify(report, null, 2) : describeReport(report));
  if (report.refused.length > 0) process.exitCode = 1;
}

export function addImportCommand(cli: Cli): void {
  withModelFlags(cli, cli.program.command("import"))
    .description("import a Markdown blog; running it again adds only what is new")
    .argument("<path>", "the site's root, its posts folder, or one post", cli.resolvePath)
    .option("--type <plural>", "the collection to fill; Markdown goes only into articles")
    .option("--dry-run", "report what would happen, and store nothing")
    .option("--json", "print the report as JSON")
    .addOption(
      new Option("--date-order <order>", "how to read a date such as 03/04/2026").choices(["dmy", "mdy"]),
    )
    .option("--encoding <name>", "the encoding of files that are not Unicode, such as windows-1250")
    .action(runImport);
}
