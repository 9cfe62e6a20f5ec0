import type { Context } from "../context";
import type { Database } from "../database/database";
import { identifier, sql, type Sql } from "../database/sql";
import { loadContent } from "../documents/content";
import { pick, sharedFields } from "../documents/versions";
import { openHistory } from "../history/open-history";
import { restorableData } from "../history/restorable-data";
import type { Dictionary } from "../values";
import { savedIn, type Trail } from "./trail";

// Publishing one translation puts the fields that locales share live in all, but is a version of only that one.

function publishedOfAnyLocale({ type, documentId }: Trail): Sql {
  return sql`from masthead_versions where type = ${type.uid} and published = 1
    and entry_id in (select id from ${identifier(type.table)} where "documentId" = ${documentId})`;
}

async function firstPublishing(db: Database, trail: Trail): Promise<number | undefined> {
  const first = await db.get<{ id: number }>(
    sql`select id ${publishedOfAnyLocale(trail)} and ${savedIn(trail.span)} order by id limit 1`,
  );
  return first?.id;
}

/** True if the token changed this translation's live version by publishing another. */
export async function sharedLiveSince({ db }: Context, trail: Trail): Promise<boolean> {
  return sharedFields(trail.type).length > 0 && (await firstPublishing(db, trail)) !== undefined;
}

/** The shared values that were live before the token came, as a write's `data`. */
export async function sharedLiveBefore(tx: Context, trail: Trail): Promise<Dictionary> {
  const { type, documentId, locale } = trail;
  const fields = sharedFields(type);
  if (fields.length === 0) return {};
  const last = await tx.db.get<{ data: string }>(
    sql`select data ${publishedOfAnyLocale(trail)} and id < ${(await firstPublishing(tx.db, trail)) ?? Number.MAX_SAFE_INTEGER} order by id desc limit 1`,
  );
  if (!last) return {};
  const data = JSON.parse(last.data) as Dictionary;
  const history = await openHistory(tx, type, { documentId, locale });
  const values = pick(
    data,
    fields.filter(({ name }) => name in data),
  );
  return restorableData(
    { ...history, leftOut: [] },
    type,
    values,
    await loadContent(tx.db, type, history.working),
  );
}
