import { authorize } from "../access/rights";
import type { Context } from "../context";
import { identifier, sql } from "../database/sql";
import { loadContent } from "../documents/content";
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
import type { StoredFile } from "../media/file-schema";
import { removeBytes } from "../media/remove-bytes";
import { FILE_UID, type ContentType } from "../schema/model";
import { purgeRetired } from "../storage/retired/upkeep";

export async function purgeTranslation(
  tx: Context,
  type: ContentType,
  translation: Translation,
): Promise<void> {
  const { db } = tx;
  const { working } = translation;
  authorize(tx, type, "purge", working);
  const file = type.uid === FILE_UID && (await loadContent(db, type, working));
  for (const row of rowsOf(translation)) await deleteRow(db, type, row);
  if (file) await removeBytes(tx, file as unknown as StoredFile);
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
