import type { Connection, Database, Notices } from "./database";
import { DatabaseOutage } from "./refusals";
import { insideTransaction, runCommitted, type Statements } from "./transaction";

/** What a database must offer for `queueWrites`. */
interface Driver {
  reads: Statements;
  /** For writes that need no turn, where the database can lock single rows. */
  claims?: Statements;
  notices?: Notices;
  /** Runs `work` in a transaction that holds the write lock of the whole database. */
  exclusively<Result>(work: (writes: Statements) => Promise<Result>): Promise<Result>;
  /** Runs `work` in a transaction that only reads, on a connection of its own. */
  frozen<Result>(work: (reads: Statements) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

/**
 * Writes take turns, so each sees all that came before it and none can deadlock with another. Reads
 * have connections of their own: they never wait for a write, nor see half of one.
 */
export function queueWrites({ reads, claims, notices, exclusively, frozen, close }: Driver): Connection {
  let queue: Promise<unknown> = Promise.resolve();
  let closed: Promise<void> | undefined;
  let lastOutage: DatabaseOutage | undefined;

  async function transaction<Result>(work: (tx: Database) => Promise<Result>): Promise<Result> {
    const waiting: (() => unknown)[] = [];
    const earlier = lastOutage;
    const committed = queue.then(() => {
      // Or each write in the queue would sit out the whole wait for a lock, one after another.
      if (lastOutage !== earlier) throw lastOutage;
      return exclusively((writes) => work(insideTransaction(writes, waiting)));
    });
    queue = committed.catch((error: unknown) => error instanceof DatabaseOutage && (lastOutage = error));
    const result = await committed;
    await runCommitted(waiting);
    return result;
  }

  return {
    ...reads,
    isTransaction: false,
    run: (query) => transaction((tx) => tx.run(query)),
    notices,
    claim: claims?.get ?? ((query) => transaction((tx) => tx.get(query))),
    transaction,
    snapshot: (work) => frozen((statements) => work(insideTransaction(statements, []))),
    afterCommit: (callback) => void runCommitted([callback]),
    lastOutage: () => lastOutage,
    close: () => (closed ??= queue.then(close)),
  };
}
