import { randomInt } from "node:crypto";
import { authorize } from "../access/rights";
import type { Context } from "../context";
import type { Database } from "../database/database";
import { empty, identifier, insertInto, raw, sql, update } from "../database/sql";
import { notFound } from "../errors";
import { ALL_LOCALES, type PublicationState } from "../query/query";
import type { ContentType, Shape } from "../schema/model";
import { IN_USE } from "../storage/stored-model";
import { groupBy, type Dictionary } from "../values";

/** The engine's own columns of one stored version. */
export interface Row {
  _row: number;
  /** Shared by a translation's draft and published rows, so it outlives publishing. */
  id: number;
  documentId: string;
  /** Empty on a type without locales. */
  locale: string;
  _draft: 0 | 1;
  _state: PublicationState;
  _revision: number;
  /** A JSON list of the `mappedBy` fields that this draft has edited and not yet published. */
  _pending_links: string | null;
  _created_by: string;
  _updated_by: string;
  _deleted_at: string | null;
  _deleted_by: string | null;
  createdAt: string;
  updatedAt: string;
  publishedAt: string | null;
}

/** A document in one locale. A type without locales has one for each document. */
export interface Translation {
  /** The row that edits go to: the draft, or on a type without drafts the only row. */
  working: Row;
  /** The second row of a type with drafts, while it is published. */
  published: Row | undefined;
}

const ROW_COLUMNS = raw(
  `_row, id, "documentId", locale, _draft, _state, _revision, _pending_links, _created_by, _updated_by,
   _deleted_at, _deleted_by, "createdAt", "updatedAt", "publishedAt"`,
);

/** Like Strapi's: 24 lower-case letters and digits. The first is a letter, so it never reads as an id. */
export function newDocumentId(): string {
  return Array.from({ length: 24 }, (_, index) => randomInt(index === 0 ? 10 : 0, 36).toString(36)).join("");
}

export function rowsOf({ working, published }: Translation): Row[] {
  return published ? [working, published] : [working];
}

/** Every translation, binned or not, of a document; of the whole type when `documentId` is null. */
export async function loadTranslations(
  db: Database,
  type: ContentType,
  documentId: string | null,
): Promise<Translation[]> {
  const ofDocument = documentId === null ? empty : sql`and "documentId" = ${documentId}`;
  const rows = await db.all<Row>(
    sql`select ${ROW_COLUMNS} from ${identifier(type.table)} where ${IN_USE} ${ofDocument} order by id, _draft desc`,
  );
  return [...groupBy(rows, ({ id }) => id).values()].flatMap(([working, published]) =>
    working ? { working, published } : [],
  );
}

export function isLive({ working }: Translation): boolean {
  return working._deleted_at === null;
}

export function inLocale(type: ContentType, locale: string): (translation: Translation) => boolean {
  return ({ working }) => !type.localized || locale === ALL_LOCALES || working.locale === locale;
}

/** Which translation an operation is for. A single type needs no `documentId`. */
export interface Address {
  documentId: string | null;
  locale: string;
}

export async function liveTranslation(
  ctx: Context,
  type: ContentType,
  address: Address,
): Promise<Translation> {
  const translations = await loadTranslations(ctx.db, type, address.documentId);
  const found = translations.filter(isLive).find(inLocale(type, address.locale));
  if (!found) throw notFound();
  return found;
}

/** The working row of a translation whose draft the actor may read. */
export async function readableDraft(ctx: Context, type: ContentType, address: Address): Promise<Row> {
  authorize(ctx, type, "readDrafts");
  const { working } = await liveTranslation(ctx, type, address);
  authorize(ctx, type, "readDrafts", working);
  return working;
}

/** A row that brings no `id` takes its own key as one. */
export async function insertRow(
  db: Database,
  shape: Shape,
  values: Dictionary,
): Promise<{ _row: number; id: number }> {
  const [inserted] = await db.all<{ _row: number; id: number | null }>(
    sql`${insertInto(shape.table, values)} returning _row, id`,
  );
  if (!inserted) throw new Error(`Inserting into ${shape.table} gave no row.`);
  const { _row, id } = inserted;
  if (id === null) await db.run(sql`update ${identifier(shape.table)} set id = _row where _row = ${_row}`);
  return { _row, id: id ?? _row };
}

export async function updateRow(
  db: Database,
  shape: Shape,
  row: { _row: number },
  values: Dictionary,
): Promise<void> {
  if (Object.keys(values).length > 0)
    await db.run(sql`${update(shape.table, values)} where _row = ${row._row}`);
}

/** Sets columns that a translation's two rows always agree on. */
export async function updateTranslation(
  db: Database,
  type: ContentType,
  translation: Translation,
  values: Partial<Row>,
): Promise<void> {
  await db.run(sql`${update(type.table, values)} where id = ${translation.working.id}`);
  for (const row of rowsOf(translation)) Object.assign(row, values);
}
