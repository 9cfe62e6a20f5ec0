import { resolve } from "node:path";
import type { Command } from "commander";

/** What every command is given. */
export interface Cli {
  program: Command;
  /** Makes a path that someone typed absolute. */
  resolvePath(path: string): string;
}

export function createCli(program: Command, invokedFrom: string): Cli {
  return { program, resolvePath: (path) => resolve(invokedFrom, path) };
}

/** Adds the flags of `ModelFlags`. */
export function withModelFlags({ resolvePath }: Cli, command: Command): Command {
  return command
    .option("--project <dir>", "a folder in Strapi's layout, whose types join the built-in ones", resolvePath)
    .option("--headless", "load only the project's types: no website");
}
