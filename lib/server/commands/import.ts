import { setFlagsFromString } from "node:v8";
import { Option } from "commander";
import {
  describeReport,
  describeSchemas,
  importPath,
  OPTIONS,
  writeSchemas,
  type ImportOptions,
  type Progress,
} from "@/lib/transfer";
import { withSite, type ModelFlags } from "../open-site";
import { withModelFlags, type Cli } from "./command";

type Flags = ModelFlags & ImportOptions & { json?: boolean; writeSchemas?: string };

function showProgress({ items }: Progress): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${items} items`);
}

async function runWriteSchemas(path: string, folder: string, flags: Flags): Promise<void> {
  const written = await writeSchemas(path, folder, flags);
  console.log(flags.json ? JSON.stringify(written, null, 2) : describeSchemas(written, folder, flags));
}

async function runImport(path: string, flags: Flags): Promise<void> {
  if (flags.writeSchemas) return runWriteSchemas(path, flags.writeSchemas, flags);
  // Left to itself, V8 lets garbage grow to three times what is in use before it collects any.
  setFlagsFromString("--heap-growing-percent=25");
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
    .option(
      "--write-schemas <dir>",
      "write a project from a Strapi export's model, and import nothing",
      cli.resolvePath,
    )
    .action(runImport);
  for (const [name, { value, help, choices, isPath }] of Object.entries(OPTIONS)) {
    const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    const option = new Option(value ? `${flag} <${value}>` : flag, help);
    if (isPath) option.argParser(cli.resolvePath);
    command.addOption(choices ? option.choices(choices) : option);
  }
}
