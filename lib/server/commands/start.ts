import { existsSync, watch } from "node:fs";
import { join } from "node:path";
import { serve, type RunningServer, type ServeOptions } from "../serve";
import { loadSettings } from "../settings";
import { enterProject, withModelFlags, type Cli } from "./command";

const SETTLE_MS = 200;

function greeting({ url, setupLink }: RunningServer): string {
  const next = setupLink
    ? `Create the first admin with this one-time link:\n  ${setupLink}`
    : `The studio is at ${url}/admin`;
  return `\nMasthead is running at ${url}\n${next}\n`;
}

function reloadOnChange(server: RunningServer, project: string): void {
  let timer: NodeJS.Timeout | undefined;
  let reloaded = Promise.resolve();
  const reload = (): Promise<void> =>
    server.reload().then(
      () => console.log("Reloaded the project."),
      (error: Error) => console.error(`${error.message}\nThe previous version is still being served.`),
    );
  const reloadSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => (reloaded = reloaded.then(reload)), SETTLE_MS);
  };
  for (const folder of ["src", "config"].map((name) => join(project, name)).filter(existsSync))
    watch(folder, { recursive: true }, reloadSoon);
  watch(project, (_event, name) => name === ".env" && reloadSoon());
}

async function start(options: ServeOptions): Promise<void> {
  const address = options.project ? (await import("@/lib/strapi")).addressSettings(options.project) : {};
  const settings = loadSettings(address);
  enterProject(options.project);
  const server = await serve(settings, options);
  if (options.dev && options.project) reloadOnChange(server, options.project);
  let stopping: Promise<void> | undefined;
  // npm passes on a signal that the terminal has already sent, so each may arrive twice.
  for (const signal of ["SIGINT", "SIGTERM"])
    process.on(signal, () => (stopping ??= server.stop().then(() => process.exit())));
  console.log(greeting(server));
}

export function addStartCommands(cli: Cli): void {
  const commands = {
    start: "migrate the database, then serve",
    dev: "serve, reloading when a page or a project's file changes",
  };
  for (const [name, description] of Object.entries(commands)) {
    withModelFlags(cli, cli.program.command(name))
      .description(description)
      .option("--demo", "add sample content to an empty database")
      .action((flags: Omit<ServeOptions, "dev">) => start({ ...flags, dev: name === "dev" }));
  }
}
