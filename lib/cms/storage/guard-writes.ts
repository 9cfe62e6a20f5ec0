import type { Connection, Database } from "../database/database";
import { sql } from "../database/sql";
import { CmsError } from "../errors";

/** Fails once another process has migrated away from `generation`. */
export async function requireGeneration(db: Database, generation: number): Promise<void> {
  if (await db.get(sql`select 1 from masthead_model where generation = ${generation}`)) return;
  throw new CmsError(
    "ServiceUnavailableError",
    "The database has been migrated to another content model. This server must be restarted with it.",
  );
}

/** The same connection, whose transactions each begin with `requireGeneration`. */
export function guardWrites(db: Connection, generation: number): Connection {
  return {
    ...db,
    transaction: (work) =>
      db.transaction(async (tx) => {
        await requireGeneration(tx, generation);
        return work(tx);
      }),
  };
}
