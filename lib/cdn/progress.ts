import { raw, sql, update, type Context, type Database } from "@/lib/cms";

/** How far purging has come. One row, which every server shares and a restart finds again. */
export interface Progress {
  /** The number of the last change that Cloudflare has heard of. */
  purged_through: number;
  purged_at: string | null;
  not_before: string;
  /** In a row, since the last success. */
  failures: number;
  last_error: string | null;
}

export async function createProgressTable(db: Database): Promise<void> {
  await db.run(sql`create table masthead_cdn (
    purged_through ${raw(db.dialect.columnType("biginteger"))} not null, purged_at text,
    not_before text not null, failures integer not null, last_error text)`);
  await db.run(sql`insert into masthead_cdn (purged_through, not_before, failures) values (0, '', 0)`);
}

export async function readProgress({ db }: Context): Promise<Progress> {
  return (await db.get<Progress>(sql`select * from masthead_cdn`)) as Progress;
}

/** False, and nothing is stored, if another server has moved on from `seen`. */
export async function advance(
  { db }: Context,
  seen: Pick<Progress, "not_before">,
  news: Partial<Progress>,
): Promise<boolean> {
  return (await db.run(sql`${update("masthead_cdn", news)} where not_before = ${seen.not_before}`)) > 0;
}
