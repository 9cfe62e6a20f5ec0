import { cachedLookup } from "../cache/cached-lookup";
import type { Context } from "../context";
import { sql } from "../database/sql";

const storedSecret = cachedLookup([], ({ db }, name: string) =>
  db.get<{ value: string }>(sql`select value from masthead_secrets where name = ${name}`),
);

/**
 * A secret that is the same on every server: the first process to ask stores what `make` gives. Undefined if it
 * was sealed with a key that we do not have.
 */
export async function sharedSecret(
  ctx: Context,
  name: string,
  make: () => string,
): Promise<string | undefined> {
  const stored = await storedSecret(ctx, name);
  if (stored) return ctx.vault.unseal(stored.value);
  await ctx.db.run(sql`insert into masthead_secrets (name, value) values (${name}, ${ctx.vault.seal(make())})
    on conflict (name) do nothing`);
  return sharedSecret(ctx, name, make);
}
