import type { Context } from "../context";
import { sql } from "../database/sql";
import { revokeApiToken } from "./tokens";

interface Revocation {
  name: string;
  createdAt: string | undefined;
}

/** The tokens that the audit log remembers being revoked. A database that has yet to be set up has none. */
export async function readRevocations({ db }: Context): Promise<Revocation[]> {
  if (!(await db.get(db.dialect.hasTable("masthead_audit")))) return [];
  const entries = await db.all<{ subject: string; details: string }>(
    sql`select subject, details from masthead_audit where action = 'token.revoke'`,
  );
  return entries.map(({ subject, details }) => ({
    name: subject,
    createdAt: (JSON.parse(details) as Partial<Revocation>).createdAt,
  }));
}

/** For a database that has gone back in time. Answers the names of the tokens that it would have revived. */
export async function revokeAgain(tx: Context, revocations: readonly Revocation[]): Promise<string[]> {
  const tokens = await tx.db.all<Revocation>(
    sql`select name, created_at as "createdAt" from masthead_tokens order by id`,
  );
  const revived = tokens
    .filter((token) =>
      revocations.some(({ name, createdAt }) => name === token.name && createdAt === token.createdAt),
    )
    .map(({ name }) => name);
  for (const name of revived) await revokeApiToken(tx, name);
  return revived;
}
