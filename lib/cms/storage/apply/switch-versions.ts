import { isDeepStrictEqual } from "node:util";
import { identifier, raw, sql, type Sql } from "../../database/sql";
import { eachRow } from "../each-row";
import { movesOf, type ShapeMove } from "../plan/transition";
import { copyFields, deleteTree, readTree, type RowKey } from "../row-tree";
import { RETIRED_STAGE, type StoredShape } from "../stored-model";
import { keepPendingLinks, restoreDraftLinks, retireDraftLinks } from "./link-stages";
import type { Work } from "./work";

type Version = RowKey & { id: number };

const COPIED = raw(`id, "documentId", locale, _state, _revision, _created_by, _updated_by,
  _deleted_at, _deleted_by, "createdAt", "updatedAt"`);

/** A draft that says the same as its published version is no data of its own, and need not be kept. */
async function dropUnmodifiedDrafts(work: Work, shape: StoredShape): Promise<void> {
  const table = identifier(shape.table);
  const columns = sql`_row, _draft, (select _row from ${table} p where p.id = t.id and p._draft = 0) as published`;
  const where = sql`_draft = 1 and _state = 'published'`;
  for await (const draft of eachRow<RowKey & { published: number }>(work.db, {
    table: shape.table,
    columns,
    where,
  })) {
    const published = await readTree(work, shape, { _row: draft.published });
    if (isDeepStrictEqual(await readTree(work, shape, draft), published))
      await deleteTree(work, shape, draft);
  }
  await work.db.run(sql`update ${table} set _state = 'published' where _draft = 0`);
}

/** Each published row gets its retired draft back, or else a new one that says the same. */
async function addDrafts(work: Work, move: ShapeMove): Promise<void> {
  const { db } = work;
  const shape = move.after;
  const table = identifier(shape.table);
  const links = movesOf(move, "links").filter(({ before }) => before);
  for (const { after } of links) await restoreDraftLinks(db, after);

  const mark = sql`_revision, _deleted_at, _deleted_by`;
  const twin = sql`from ${table} p where p.id = ${table}.id and p._draft = 0`;
  await db.run(
    sql`update ${table} set (${mark}) = (select ${mark} ${twin}) where _draft = 1 and exists (select 1 ${twin})`,
  );

  const unlinked = shape.fields.filter(({ kind }) => kind !== "links");
  const where = sql`_draft = 0 and not exists (select 1 from ${table} d where d.id = t.id and d._draft = 1)`;
  for await (const row of eachRow<Version>(db, { table: shape.table, columns: raw("_row, id"), where })) {
    const drafts = await db.all<RowKey>(sql`
      insert into ${table} (_draft, ${COPIED}) select 1, ${COPIED} from ${table} where _row = ${row._row} returning _row`);
    for (const draft of drafts) {
      await copyFields(work, shape, row, draft, unlinked);
      for (const { after } of links)
        await db.run(
          sql`update ${identifier(after.table)} set source = ${draft._row} where source = ${row._row} and draft = 1`,
        );
    }
  }
  for (const { after } of links) {
    await db.run(sql`delete from ${identifier(after.table)}
      where draft = 1 and source in (select _row from ${table} where _draft = 0)`);
  }
}

function translationsIn(table: Sql): Sql {
  return sql`from ${table} other where other."documentId" = ${table}."documentId"`;
}

/** Without locales a purge takes the whole document, so a translation that was binned alone is not served. */
async function removeLocales({ db }: Work, { table: name, servedLocale }: StoredShape): Promise<void> {
  const table = identifier(name);
  await db.run(sql`update ${table} set locale = '' where locale = ${servedLocale}
    and (_deleted_at is null or not exists (select 1 ${translationsIn(table)} and other._deleted_at is null))`);
}

/** A document that was binned while it had no locales takes its returning translations into the bin. */
async function addLocales({ db }: Work, shape: StoredShape, locale: string): Promise<void> {
  const table = identifier(shape.table);
  const binned = sql`${translationsIn(table)} and other.locale = '' and other._deleted_at is not null`;
  await db.run(sql`update ${table} set (_deleted_at, _deleted_by) = (select _deleted_at, _deleted_by ${binned} limit 1)
    where _deleted_at is null and exists (select 1 ${binned})`);
  await db.run(sql`update ${table} set locale = ${locale} where locale = ''`);
}

/** Brings every version out of retirement, changes them, and retires those that the type cannot show. */
async function switchOptions(work: Work, move: ShapeMove, before: StoredShape): Promise<void> {
  const { db } = work;
  const { after } = move;
  const table = identifier(after.table);
  await db.run(sql`update ${table} set _draft = _draft - ${RETIRED_STAGE} where _draft >= ${RETIRED_STAGE}`);

  if (after.localized && !before.localized)
    await addLocales(work, after, before.servedLocale ?? work.defaultLocale);
  if (before.localized && !after.localized) await removeLocales(work, after);
  if (after.drafts && !before.drafts) await addDrafts(work, move);
  if (before.drafts && !after.drafts) await dropUnmodifiedDrafts(work, after);

  const retire = sql`update ${table} set _draft = _draft + ${RETIRED_STAGE} where _draft < ${RETIRED_STAGE}`;
  if (!after.drafts) await db.run(sql`${retire} and _draft = 1`);
  if (!after.localized) await db.run(sql`${retire} and locale <> ''`);
}

export function switchesVersions({ before, after }: ShapeMove): boolean {
  return before !== null && (before.drafts !== after.drafts || before.localized !== after.localized);
}

/** Turns drafts and locales on or off, for rows and for their links. */
export async function switchVersions(work: Work, move: ShapeMove): Promise<void> {
  const { before, after } = move;
  if (!before) return;
  const links = movesOf(move, "links");
  const hasBoth = (field: { bothStages: boolean } | null): boolean =>
    field?.bothStages === true && !before.drafts;
  const keepsBoth = (field: { bothStages: boolean }): boolean => field.bothStages && !after.drafts;
  for (const link of links)
    if (hasBoth(link.before) && !keepsBoth(link.after)) await retireDraftLinks(work.db, after, link.after);
  if (switchesVersions(move)) await switchOptions(work, move, before);
  for (const link of links) {
    if (!link.before || hasBoth(link.before) || !keepsBoth(link.after)) continue;
    await restoreDraftLinks(work.db, link.after);
    if (before.drafts) await keepPendingLinks(work, after, link.after);
  }
}
