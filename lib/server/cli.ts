import { Command } from "commander";
import { CmsError, SetupError } from "@/lib/cms";
import manifest from "@/package.json";
import { addBackupCommands } from "./commands/backup";
import { createCli } from "./commands/command";
import { addDoctorCommand } from "./commands/doctor";
import { addExportCommand } from "./commands/export";
import { addImportCommand } from "./commands/import";
import { addInitCommand } from "./commands/init";
import { addMcpCommand } from "./commands/mcp";
import { addMigrateCommand } from "./commands/migrate";
import { addRoleCommands } from "./commands/role";
import { addStartCommands } from "./commands/start";
import { addTokenCommands } from "./commands/token";
import { addTypesCommand } from "./commands/types";
import { addUserCommands } from "./commands/user";

/** A fault that a person can mend needs its message, not its stack. */
function isExpected(error: unknown): error is Error {
  const isFromSystem = error instanceof Error && ("syscall" in error || error.name === "ExitPromptError");
  return error instanceof SetupError || error instanceof CmsError || isFromSystem;
}

/** `invokedFrom` is the folder that relative paths start from. */
export function createProgram(invokedFrom: string): Command {
  const program = new Command("masthead").description(manifest.description).version(manifest.version);
  const cli = createCli(program, invokedFrom);
  addInitCommand(cli);
  addStartCommands(cli);
  addDoctorCommand(cli);
  addMigrateCommand(cli);
  addUserCommands(cli);
  addTokenCommands(cli);
  addRoleCommands(cli);
  addTypesCommand(cli);
  addImportCommand(cli);
  addBackupCommands(cli);
  addExportCommand(cli);
  addMcpCommand(cli);
  return program;
}

export async function runCli(args: string[], { invokedFrom }: { invokedFrom: string }): Promise<void> {
  // Standard output is for a command's result, which `console.log` prints.
  console.info = console.debug = (...values) => console.error(...values);
  try {
    await createProgram(invokedFrom).parseAsync(args, { from: "user" });
  } catch (error) {
    console.error(isExpected(error) ? error.message : error);
    process.exit(1);
  }
}
