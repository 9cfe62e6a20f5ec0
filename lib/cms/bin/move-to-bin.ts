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
  type Translation,
} from "../documents/rows";
import { chooseRows } from "../query/choose";
import type { Query } from "../query/query";

/** As in Strapi, `filters` spare the translations that they match in neither version. Projects guard deletion so. */
async function matching(tx: Context, query: Query, translations: Translation[]): Promise<Translation[]> {
  const documentId = translations[0]?.working.documentId;
  if (!query.selection.filter || !documentId) return translations;
  const rowsOf = (draft: boolean): Promise<number[]> =>
    chooseRows(tx, { ...query, inBin: false, paging: null, draft }, documentId);
  const rows = [...(await rowsOf(true)), ...(await rowsOf(false))];
  return translations.filter(({ working, published }) =>
    rows.some((row) => row === working._row || row === published?._row),
  );
}

/**
 * Marks a translation's rows as binned and changes nothing else, which is why restoring is exact.
 * Answers the rows that it binned: none if there was nothing to bin.
 */
export async function moveToBin(tx: Context, address: Address, query: Query): Promise<Row[]> {
  const { type } = query;
  authorize(tx, type, "bin");
  const named = (await loadTranslations(tx.db, type, address.documentId))
    .filter(isLive)
    .filter(inLocale(type, address.locale));
  const translations = await matching(tx, query, named);
  const mark = { _deleted_at: tx.now().toISOString(), _deleted_by: storedActor(tx.actor) };
  for (const translation of translations) {
    authorize(tx, type, "bin", translation.working);
    await runBeforeRemoval(tx, type, translation.working, "bin");
    await updateTranslation(tx.db, type, translation, mark);
    await announce(tx, type, translation.working, "bin");
  }
  return translations.map(({ working }) => working);
}
