import { describeExport, exportPath } from "@/lib/transfer";
import type { ModelFlags } from "../site/open-site";
import { withModelFlags, type Cli } from "./command";
import { withSite } from "./enter-site";

type Flags = ModelFlags & { type?: string; json?: boolean };

async function runExport(path: string, flags: Flags): Promise<void> {
  const exported = await withSite(flags, "export", (ctx) => exportPath(ctx, path, flags));
  console.log(flags.json ? JSON.stringify(exported, null, 2) : describeExport(exported, path));
}

export function addExportCommand(cli: Cli): void {
  withModelFlags(cli, cli.program.command("export"))
    .description("write the content as files, which `import` reads back")
    .argument("<path>", "a new folder for Markdown and media, or a .csv or .json file", cli.resolvePath)
    .option("--type <plural>", "only this type, as a CSV or JSON file needs")
    .option("--json", "print the summary as JSON")
    .action(runExport);
}
