import type { Connection } from "../database/database";
import { sql } from "../database/sql";
import { CmsError } from "../errors";

/** The same connection, whose transactions are refused once another process has migrated away from `generation`. */
export function guardWrites(db: Connection, generation: number): Connection {
  return {
    ...db,
    transaction: (work) =>
      db.transaction(async (tx) => {
        if (await tx.get(sql`select 1 from masthead_model where generation = ${generation}`)) return work(tx);
        throw new CmsError(
          "ServiceUnavailableError",
          "The database has been migrated to another content model. This server must be restarted with it.",
        );
      }),
  };
}
