import { createRequire } from "node:module";
import type Sqlite from "better-sqlite3";
import { DatabaseOutage, valueTaken } from "./refusals";
import { addJsonFunctions } from "./sqlite-json";

const load = createRequire(import.meta.url);

/** No release of the driver runs on both Node 20 and Node 24, so both are installed. */
export function driverPath(): string {
  return load.resolve(Number(process.versions.napi) >= 10 ? "better-sqlite3" : "better-sqlite3-node20");
}

/** The worker gets this as text, so it can use nothing from outside itself. */
export function addFunctions(connection: Sqlite.Database): void {
  connection.function("unicode_lower", { deterministic: true }, (text: unknown) =>
    typeof text === "string" ? text.toLowerCase() : text,
  );
}

export function connect(file: string): Sqlite.Database {
  const Driver = load(driverPath()) as typeof Sqlite;
  const connection = new Driver(file);
  connection.pragma("journal_mode = wal");
  connection.pragma("synchronous = full");
  connection.pragma("foreign_keys = on");
  addFunctions(connection);
  addJsonFunctions(connection);
  return connection;
}

export function hasCode(error: unknown, prefix: string): boolean {
  return error instanceof Error && "code" in error && String(error.code).startsWith(prefix);
}

export function translate(cause: unknown): unknown {
  if (hasCode(cause, "SQLITE_CONSTRAINT_UNIQUE")) return valueTaken(cause);
  if (hasCode(cause, "SQLITE_BUSY")) return new DatabaseOutage("locked", cause);
  if (hasCode(cause, "SQLITE_FULL") || hasCode(cause, "SQLITE_IOERR"))
    return new DatabaseOutage("full", cause);
  return cause;
}
