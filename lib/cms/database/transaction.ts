import type { Database } from "./database";
import { sql } from "./sql";

export type Statements = Pick<Database, "dialect" | "all" | "get" | "run" | "timed" | "apart">;
type Callback = () => unknown;

/** A database inside a transaction that has begun. What must wait for the commit is added to `waiting`. */
export function insideTransaction(statements: Statements, waiting: Callback[]): Database {
  return {
    ...statements,
    isTransaction: true,
    claim: statements.get,
    afterCommit: (callback) => void waiting.push(callback),
    snapshot: (work) => work(insideTransaction(statements, waiting)),
    async transaction(work) {
      const nested: Callback[] = [];
      await statements.run(sql`savepoint nested`);
      try {
        const result = await work(insideTransaction(statements, nested));
        await statements.run(sql`release savepoint nested`);
        waiting.push(...nested);
        return result;
      } catch (error) {
        // A full disk ends the whole transaction, savepoint and all; `error` is the one to report.
        await statements
          .run(sql`rollback to savepoint nested`)
          .then(() => statements.run(sql`release savepoint nested`))
          .catch(() => undefined);
        throw error;
      }
    },
  };
}

/** The write is already stored, so a callback that fails is logged and does not fail it. */
export async function runCommitted(callbacks: readonly Callback[]): Promise<void> {
  for (const callback of callbacks) {
    try {
      await callback();
    } catch (error) {
      console.error("A step after a commit failed:", error);
    }
  }
}
