import { setImmediate as letOthersRun } from "node:timers/promises";
import { ownerKey } from "../access/actor";
import { authorize, reachOf } from "../access/rights";
import type { Context } from "../context";
import { allOf, identifier, raw, sql } from "../database/sql";
import { announce } from "../documents/hooks";
import {
  inLocale,
  isLive,
  loadTranslations,
  rowsOf,
  type Address,
  type Translation,
} from "../documents/rows";
import { deleteRow } from "../documents/store-content";
import { CmsError, notFound } from "../errors";
import { removeStoredFile } from "../media/remove-stored-file";
import { ALL_LOCALES } from "../query/query";
import { FILE_UID, type ContentType } from "../schema/model";
import { purgeRetired } from "../storage/retired/upkeep";

// Each batch is one transaction, and short, so that other writes get their turn.
const BATCH_SIZE = 50;

async function purgeTranslation(tx: Context, type: ContentType, translation: Translation): Promise<void> {
  const { db } = tx;
  const { working } = translation;
  authorize(tx, type, "purge", working);
  if (type.uid === FILE_UID) await removeStoredFile(tx, type, working);
  for (const row of rowsOf(translation)) await deleteRow(db, type, row);
  await db.run(sql`delete from masthead_versions where entry_id = ${working.id} and type = ${type.uid}`);
  await purgeRetired(db, type, working);

  // Links point at the document, so they go with its last translation.
  if ((await loadTranslations(db, type, working.documentId)).length === 0) {
    for (const { table } of tx.model.relations.filter(({ target }) => target === type || target === null)) {
      await db.run(sql`delete from ${identifier(table)} where target = ${working.documentId}`);
    }
  }
  await announce(tx, type, working, "purge");
}

/** Deletes a binned document for ever. One that is not in the bin is refused. */
export async function purgeDocument(tx: Context, type: ContentType, address: Address): Promise<void> {
  authorize(tx, type, "purge");
  const translations = (await loadTranslations(tx.db, type, address.documentId)).filter(
    inLocale(type, address.locale),
  );
  const binned = translations.filter((translation) => !isLive(translation));
  if (translations.length === 0) throw notFound();
  if (binned.length === 0)
    throw new CmsError("ConflictError", `This ${type.singular} is not in the bin. Bin it first.`);
  for (const translation of binned) await purgeTranslation(tx, type, translation);
}

export interface Sweep {
  locale: string;
  /** Whatever was binned after this time stays. */
  before: string;
  signal?: AbortSignal;
}

/** Answers how many translations it purged. */
export async function emptyBin(
  ctx: Context,
  type: ContentType,
  { locale, before, signal }: Sweep,
): Promise<number> {
  authorize(ctx, type, "purge");
  const conditions = [sql`_deleted_at <= ${before}`, raw(`_draft = ${Number(type.drafts)}`)];
  if (type.localized && locale !== ALL_LOCALES) conditions.push(sql`locale = ${locale}`);
  if (reachOf(ctx, type, "purge") === "own") conditions.push(sql`_created_by = ${ownerKey(ctx.actor)}`);

  const purgeBatch = async (tx: Context): Promise<number> => {
    const batch = await tx.db.all<{ id: number; documentId: string }>(
      sql`select id, "documentId" from ${identifier(type.table)} where ${allOf(conditions)} limit ${BATCH_SIZE}`,
    );
    for (const { id, documentId } of batch) {
      const translation = (await loadTranslations(tx.db, type, documentId)).find(
        ({ working }) => working.id === id,
      );
      if (translation) await purgeTranslation(tx, type, translation);
      // SQLite's calls never yield by themselves, and a server has readers to answer.
      await letOthersRun();
    }
    return batch.length;
  };

  let total = 0;
  for (let purged = BATCH_SIZE; purged === BATCH_SIZE && !signal?.aborted; total += purged) {
    purged = await ctx.transaction(purgeBatch);
    await letOthersRun();
  }
  return total;
}
