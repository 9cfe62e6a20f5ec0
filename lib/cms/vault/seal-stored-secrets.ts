import type { Context } from "../context";
import { identifier, sql } from "../database/sql";
import type { Job, TableColumn } from "../plugin";

/** Answers whether every value could be read. One that cannot is left as it is, for when its key is found. */
async function sealColumn({ db, vault }: Context, place: TableColumn): Promise<boolean> {
  const [table, column] = [identifier(place.table), identifier(place.column)];
  const rows = await db.all<{ stored: string }>(
    sql`select ${column} as stored from ${table} where ${column} is not null`,
  );
  let isReadable = true;
  for (const { stored } of rows.filter((row) => !vault.isUpToDate(row.stored))) {
    const secret = vault.unseal(stored);
    if (secret === undefined) isReadable = false;
    else await db.run(sql`update ${table} set ${column} = ${vault.seal(secret)} where ${column} = ${stored}`);
  }
  return isReadable;
}

/** Brings what was stored with no key, or with an older one, under the newest. */
export const sealStoredSecrets: Job = {
  name: "seal-stored-secrets",
  cron: "45 0 * * *",
  async run(ctx) {
    const unreadable = new Set<string>();
    for (const place of ctx.plugins.flatMap(({ sealedColumns = [] }) => sealedColumns))
      if (!(await sealColumn(ctx, place))) unreadable.add(place.table);
    if (unreadable.size > 0)
      throw new Error(
        `ENCRYPTION_KEY lacks the key to secrets in ${new Intl.ListFormat("en-GB").format(unreadable)}.`,
      );
  },
};
