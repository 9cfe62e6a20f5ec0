import { setTimeout as sleep } from "node:timers/promises";
import type Sqlite from "better-sqlite3";
import type { Connection } from "./database";
import { DatabaseOutage, LOCK_WAIT_MS } from "./refusals";
import { sql } from "./sql";
import { connect, hasCode, translate } from "./sqlite-driver";
import { statementsOn } from "./sqlite-statements";
import { readWorker } from "./sqlite-worker";
import { queueWrites } from "./write-queue";

const READ_CACHE_KB = 64_000;
/** A save writes some 50 pages, most of them the same each time, and a checkpoint copies each only once. */
const CHECKPOINT_PAGES = 4000;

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
  writer.pragma(`wal_autocheckpoint = ${CHECKPOINT_PAGES}`);
  const reader = connect(file);
  reader.pragma("query_only = on");
  reader.pragma(`cache_size = -${READ_CACHE_KB}`);
  const worker = readWorker(file);
  const writes = statementsOn(writer, worker.read, () => {
    // A full disk ends the transaction. Were its owner to carry on, each statement would commit by itself.
    if (!writer.inTransaction) throw new DatabaseOutage("full", "SQLite has rolled the transaction back.");
  });

  return queueWrites({
    reads: statementsOn(reader, worker.read),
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
        return await work(statementsOn(connection, worker.read));
      } finally {
        connection.close();
      }
    },
    async close() {
      worker.stop();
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

/** Like `copySqlite`, but a few pages at a time, so that a server goes on answering. */
export async function copySqliteInSteps(file: string, copy: string): Promise<void> {
  const connection = connect(file);
  try {
    // Without a snapshot to read from, each write to the site would make the copy start over.
    connection.exec("begin; select 1 from sqlite_master limit 1");
    await connection.backup(copy);
  } finally {
    connection.close();
  }
}
