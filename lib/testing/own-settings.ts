import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "dotenv";

const FILE = join(import.meta.dirname, "../../.env");

/**
 * An empty variable for each that the checkout's `.env` sets, which overrules it. That file may name a real
 * database or mail server, and tests restore backups and empty the bin.
 */
export function withoutOwnSettings(file = FILE): Record<string, string> {
  const names = Object.keys(existsSync(file) ? parse(readFileSync(file)) : {});
  return Object.fromEntries(names.map((name) => [name, ""]));
}
