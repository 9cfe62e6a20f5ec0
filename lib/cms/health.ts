import { setTimeout as sleep } from "node:timers/promises";
import { coalesce } from "./coalesce";
import type { Connection } from "./database/database";
import { sql } from "./database/sql";
import { CmsError } from "./errors";
import { requireGeneration } from "./storage/guard-writes";

const PATIENCE_MS = 2000;

/** Answers why this engine cannot do its work, in words fit for anyone, or undefined if it can. */
export type HealthCheck = () => Promise<string | undefined>;

/** A check only reads, unless a write has been refused: then it writes, until that works again. */
export function watchHealth(db: Connection, generation: number): HealthCheck {
  let recoveredFrom: CmsError | undefined;

  const check = coalesce(async () => {
    await requireGeneration(db, generation);
    const refusal = db.lastOutage();
    if (refusal === recoveredFrom) return;
    // SQLite would not go to the disk for a change that changes nothing.
    await db.transaction(async (tx) => {
      await tx.run(sql`update masthead_model set generation = generation + 1`);
      await tx.run(sql`update masthead_model set generation = generation - 1`);
    });
    recoveredFrom = refusal;
  });

  function explain(error: unknown): string {
    if (error instanceof CmsError) return error.message;
    console.error("The health check failed:", error);
    return "The database cannot be read.";
  }

  function explainSilence(): string {
    const refusal = db.lastOutage();
    return refusal && refusal !== recoveredFrom ? refusal.message : "The database does not answer.";
  }

  return () =>
    Promise.race([
      check().then(() => undefined, explain),
      sleep(PATIENCE_MS, undefined, { ref: false }).then(explainSilence),
    ]);
}
