import { storedActor } from "../access/actor";
import { authorize } from "../access/rights";
import type { Context } from "../context";
import { announce, runBeforeRemoval } from "../documents/hooks";
import {
  inLocale,
  isLive,
  loadTranslations,
  updateTranslation,
  type Address,
  type Row,
} from "../documents/rows";
import type { ContentType } from "../schema/model";

/**
 * Marks a translation's rows as binned and changes nothing else, which is why restoring is exact.
 * Answers the rows that it binned: none if there was nothing to bin.
 */
export async function moveToBin(tx: Context, type: ContentType, address: Address): Promise<Row[]> {
  authorize(tx, type, "bin");
  const translations = (await loadTranslations(tx.db, type, address.documentId))
    .filter(isLive)
    .filter(inLocale(type, address.locale));
  const mark = { _deleted_at: tx.now().toISOString(), _deleted_by: storedActor(tx.actor) };
  for (const translation of translations) {
    authorize(tx, type, "bin", translation.working);
    await runBeforeRemoval(tx, type, translation.working, "bin");
    await updateTranslation(tx.db, type, translation, mark);
    await announce(tx, type, translation.working, "bin");
  }
  return translations.map(({ working }) => working);
}
