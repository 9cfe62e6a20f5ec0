import { captureConsole } from "../log/capture-console";
import { openLog } from "../log/log";
import { serve, type RunningServer, type ServeOptions } from "../serve";
import { withModelFlags, type Cli } from "./command";
import { enterSite } from "./enter-site";

function greeting({ url, setupLink }: RunningServer): string {
  const next = setupLink
    ? `Create the first admin with this one-time link:\n  ${setupLink}`
    : `The studio is at ${url}/admin`;
  return `\nMasthead is running at ${url}\n${next}\n`;
}

async function start(options: ServeOptions): Promise<void> {
  const settings = await enterSite(options);
  const releaseConsole = captureConsole(openLog(settings.log));
  const server = await serve(settings, options).catch((error: unknown) => {
    // Why it did not start is for a person to read.
    releaseConsole();
    throw error;
  });
  let stopping: Promise<void> | undefined;
  // npm passes on a signal that the terminal has already sent, so each may arrive twice.
  for (const signal of ["SIGINT", "SIGTERM"])
    process.on(signal, () => (stopping ??= server.stop().then(() => process.exit())));
  // Past the log, which must not hold the setup link.
  process.stdout.on("error", () => undefined).write(`${greeting(server)}\n`);
}

export function addStartCommands(cli: Cli): void {
  const commands = {
    start: "migrate the database, then serve",
    dev: "serve with the type builder, reloading when a page or a project's file changes",
  };
  for (const [name, description] of Object.entries(commands)) {
    withModelFlags(cli, cli.program.command(name))
      .description(description)
      .option("--demo", "add sample content to an empty database")
      .action((flags: Omit<ServeOptions, "dev">) => start({ ...flags, dev: name === "dev" }));
  }
}
