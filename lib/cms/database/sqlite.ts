import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import type Sqlite from "better-sqlite3";
import type { Connection } from "./database";
import { DatabaseOutage, LOCK_WAIT_MS, valueTaken } from "./refusals";
import { sql, type Sql } from "./sql";
import { sqliteDialect } from "./sqlite-dialect";
import type { Statements } from "./transaction";
import { queueWrites } from "./write-queue";

const KEPT_STATEMENTS = 500;

// No release of the driver runs on both Node 20 and Node 24, so both are installed.
const driverName = Number(process.versions.napi) >= 10 ? "better-sqlite3" : "better-sqlite3-node20";

function connect(file: string): Sqlite.Database {
  const Driver = createRequire(import.meta.url)(driverName) as typeof Sqlite;
  const connection = new Driver(file);
  connection.pragma("journal_mode = wal");
  connection.pragma("synchronous = full");
  connection.pragma("foreign_keys = on");
  connection.function("unicode_lower", { deterministic: true }, (text: unknown) =>
    typeof text === "string" ? text.toLowerCase() : text,
  );
  return connection;
}

function hasCode(error: unknown, prefix: string): boolean {
  return error instanceof Error && "code" in error && String(error.code).startsWith(prefix);
}

function translate(cause: unknown): unknown {
  if (hasCode(cause, "SQLITE_CONSTRAINT_UNIQUE")) return valueTaken(cause);
  if (hasCode(cause, "SQLITE_BUSY")) return new DatabaseOutage("locked", cause);
  if (hasCode(cause, "SQLITE_FULL") || hasCode(cause, "SQLITE_IOERR"))
    return new DatabaseOutage("full", cause);
  return cause;
}

function statementsOn(connection: Sqlite.Database): Statements {
  const prepared = new Map<string, Sqlite.Statement>();

  function execute<Result>(query: Sql, call: (statement: Sqlite.Statement) => Result): Result {
    const text = query.sql;
    const statement = prepared.get(text) ?? connection.prepare(text);
    prepared.delete(text);
    prepared.set(text, statement);
    if (prepared.size > KEPT_STATEMENTS) prepared.delete(prepared.keys().next().value as string);
    try {
      return call(statement);
    } catch (cause) {
      throw translate(cause);
    }
  }

  return {
    dialect: sqliteDialect,
    all: async <Row>(query: Sql) => execute(query, (statement) => statement.all(query.values) as Row[]),
    get: async <Row>(query: Sql) => execute(query, (statement) => statement.get(query.values) as Row),
    run: async (query) => execute(query, (statement) => statement.run(query.values).changes),
  };
}

/** Waits for another process's write without blocking this one's reads, as SQLite's own wait would. */
async function takeWriteLock(writer: Sqlite.Database): Promise<void> {
  const deadline = Date.now() + LOCK_WAIT_MS;
  for (;;) {
    try {
      writer.exec("begin immediate");
      return;
    } catch (cause) {
      if (!hasCode(cause, "SQLITE_BUSY") || Date.now() > deadline) throw translate(cause);
      await sleep(1 + Math.random() * 4);
    }
  }
}

export function openSqlite(file: string): Connection {
  const writer = connect(file);
  writer.pragma("busy_timeout = 0");
  const reader = connect(file);
  reader.pragma("query_only = on");
  const writes = statementsOn(writer);

  return queueWrites({
    reads: statementsOn(reader),
    async exclusively(work) {
      await takeWriteLock(writer);
      try {
        const result = await work(writes);
        await writes.run(sql`commit`);
        return result;
      } finally {
        if (writer.inTransaction) writer.exec("rollback");
      }
    },
    async frozen(work) {
      const connection = connect(file);
      try {
        connection.exec("pragma query_only = on; begin");
        return await work(statementsOn(connection));
      } finally {
        connection.close();
      }
    },
    async close() {
      reader.close();
      writer.close();
    },
  });
}

/** Writes what has been committed to `file` into a new file. */
export function copySqlite(file: string, copy: string): void {
  const connection = connect(file);
  try {
    connection.prepare("vacuum into ?").run(copy);
  } finally {
    connection.close();
  }
}
