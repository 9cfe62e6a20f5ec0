import type { Database } from "../database/database";
import { identifier, sql } from "../database/sql";
import type { ContentType } from "../schema/model";

/**
 * Stores one version as another CMS held it. A password is its hash, a value may break its field's rules,
 * and the fields that locales share stay as each translation has them.
 */
export interface Verbatim {
  /** The numeric id that a new translation keeps, if it is free. */
  id?: number | undefined;
  /** Hears of each rule that is broken. */
  onFault(message: string): void;
}

/** Answers `id` if no translation has it, and sees to it that none is given it later. */
export async function claimId(
  db: Database,
  { table }: ContentType,
  id: number | undefined,
): Promise<number | undefined> {
  // In PostgreSQL, history holds an id in 32 bits. Half of that range is left for the rows to come.
  if (id === undefined || !Number.isInteger(id) || id < 1 || id > 2 ** 30) return undefined;
  if (await db.get(sql`select 1 from ${identifier(table)} where id = ${id} limit 1`)) return undefined;
  for (const statement of db.dialect.skipKeys(table, "_row", id)) await db.run(statement);
  return id;
}
