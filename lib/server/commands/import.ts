import { Option } from "commander";
import { describeReport, importPath, OPTIONS, type ImportOptions, type Progress } from "@/lib/transfer";
import { withSite, type ModelFlags } from "../open-site";
import { withModelFlags, type Cli } from "./command";

type Flags = ModelFlags & ImportOptions & { json?: boolean };

function showProgress({ items }: Progress): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${items} items`);
}

async function runImport(path: string, flags: Flags): Promise<void> {
  console.error(`Reading ${path}`);
  const report = await withSite(flags, "import", (ctx) =>
    importPath(ctx, path, { ...flags, onProgress: showProgress }),
  );
  console.log(flags.json ? JSON.stringify(report, null, 2) : describeReport(report));
  if (report.counts.refused > 0) process.exitCode = 1;
}

export function addImportCommand(cli: Cli): void {
  const command = withModelFlags(cli, cli.program.command("import"))
    .description("bring in content from another system; running it again takes only what is new or changed")
    .argument("<path>", "an export, a table or a folder", cli.resolvePath)
    .option("--json", "print the report as JSON")
    .action(runImport);
  for (const [name, { value, help, choices, isPath }] of Object.entries(OPTIONS)) {
    const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    const option = new Option(value ? `${flag} <${value}>` : flag, help);
    if (isPath) option.argParser(cli.resolvePath);
    command.addOption(choices ? option.choices(choices) : option);
  }
}
