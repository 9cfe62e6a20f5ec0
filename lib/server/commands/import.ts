import { InvalidArgumentError, Option } from "commander";
import { SetupError, type Context } from "@/lib/cms";
import {
  describeReport,
  describeSchemas,
  describeImports,
  describeUndone,
  listImports,
  startImport,
  startUndo,
  OPTIONS,
  withTightHeap,
  writeSchemas,
  type ImportOptions,
} from "@/lib/transfer";
import type { ModelFlags } from "../site/open-site";
import { withModelFlags, type Cli } from "./command";
import { withSite } from "./enter-site";
import { progressLine, WholeReport } from "./import-output";

type Flags = ModelFlags &
  ImportOptions & { json?: boolean; writeSchemas?: string; undo?: number; list?: boolean };

function print({ json }: Flags, value: unknown, text: string): void {
  console.log(json ? JSON.stringify(value, null, 2) : text);
}

function parseId(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Give the number that --list shows.");
  return Number(text);
}

/** An undo opens the site only with the flags that its import had. */
function modelFlagsOf({ project, headless }: ModelFlags): string[] {
  return [...(project ? ["--project", project] : []), ...(headless ? ["--headless"] : [])];
}

async function runImport(ctx: Context, path: string, flags: Flags): Promise<void> {
  console.error(`Reading ${path}`);
  const [progress, whole, stop] = [progressLine(), new WholeReport(), new AbortController()];
  const listeners = { onProgress: progress.show, onLine: flags.json ? whole.add : undefined };
  const { report, finished } = await startImport(ctx, path, { ...flags, ...listeners, signal: stop.signal });
  // A second signal ends the process at once, which loses nothing either.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());
  const failure = await finished.then(
    () => null,
    (error: Error) => error,
  );
  progress.end();
  const hasBegun = Object.values({ ...report.counts, notes: 0 }).some(Boolean);
  if (flags.json) await whole.print(report, failure?.message ?? null);
  else if (hasBegun || !failure) console.log(describeReport(report, modelFlagsOf(flags)));
  if (failure instanceof SetupError) console.error(failure.message);
  else if (failure) throw failure;
  if (failure || report.counts.refused > 0) process.exitCode = 1;
}

async function runUndo(ctx: Context, id: number, flags: Flags): Promise<void> {
  const progress = progressLine();
  const undone = await (await startUndo(ctx, id, progress.show)).finished;
  progress.end();
  print(flags, undone, describeUndone(undone));
  if (undone.failed > 0) process.exitCode = 1;
}

async function runList(ctx: Context, flags: Flags): Promise<void> {
  const { imports } = await listImports(ctx, { pageSize: 100 });
  print(flags, imports, describeImports(imports));
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  const { undo, list, writeSchemas: folder } = flags;
  if ([path, undo, list].filter((given) => given !== undefined).length !== 1)
    throw new SetupError("Give one of: a path to import, --list, or --undo with an import's number.");
  if (path && folder) {
    const written = await writeSchemas(path, folder, flags);
    if (flags.project !== folder || flags.dryRun)
      return print(flags, written, describeSchemas(written, { path, folder }, flags));
    for (const note of written.notes) console.error(note.replace(/\p{Cc}/gu, "\uFFFD"));
  }
  await withTightHeap(() =>
    withSite(flags, "import", (ctx) => {
      if (path) return runImport(ctx, path, flags);
      return undo === undefined ? runList(ctx, flags) : runUndo(ctx, undo, flags);
    }),
  );
}

export function addImportCommand(cli: Cli): void {
  const command = withModelFlags(cli, cli.program.command("import"))
    .description("bring in content from another system; running it again takes only what is new or changed")
    .argument("[path]", "an export, a table or a folder", cli.resolvePath)
    .option("--json", "print the report as JSON")
    .option(
      "--write-schemas <dir>",
      "write a project from a Strapi export's model; imports only if --project names it too",
      cli.resolvePath,
    )
    .option("--list", "list past imports")
    .addOption(
      new Option("--undo <number>", "move what an import made to the bin, and take back what it changed")
        .argParser(parseId)
        .conflicts("dryRun"),
    )
    .action(run);
  for (const [name, { value, help, choices, isPath }] of Object.entries(OPTIONS)) {
    const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    const option = new Option(value ? `${flag} <${value}>` : flag, help);
    if (isPath) option.argParser(cli.resolvePath);
    command.addOption(choices ? option.choices(choices) : option);
  }
}
