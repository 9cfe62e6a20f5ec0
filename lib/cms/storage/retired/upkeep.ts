import type { Database } from "../../database/database";
import { identifier, sql } from "../../database/sql";
import type { ContentType, Shape } from "../../schema/model";
import { copyFields, deleteItems, deleteTree, type RowKey } from "../row-tree";
import { linksOf, RETIRED_STAGE, shapeNamed, type StoredField, type StoredShape } from "../stored-model";
import { modelWithRetired, readStoredState } from "../stored-state";

// What everyday writes owe to retired data, of which the schemas know nothing: it follows its
// document, and leaves with it.

/** Of a zone that is in use, only the items of components that it no longer lists. */
function retiredFields({ fields }: StoredShape): StoredField[] {
  return fields.flatMap((field) => {
    if (field.retired) return field;
    return field.kind === "items" ? { ...field, components: [] } : [];
  });
}

/** Gives a new row the retired values of the row that it succeeds, which is only sought if there are any. */
export async function inheritRetired(
  tx: Database,
  { uid }: Shape,
  row: RowKey,
  findForebear: () => RowKey | undefined | Promise<RowKey | undefined>,
): Promise<void> {
  const model = await modelWithRetired(tx);
  const shape = model?.find(({ name }) => name === uid);
  const forebear = shape && (await findForebear());
  if (model && forebear) await copyFields({ db: tx, model }, shape, forebear, row, retiredFields(shape));
}

/** For a row that is about to be deleted. */
export async function deleteRetiredItems(tx: Database, { uid }: Shape, row: RowKey): Promise<void> {
  const model = await modelWithRetired(tx);
  const shape = model?.find(({ name }) => name === uid);
  if (model && shape) await deleteItems({ db: tx, model }, shape, row, retiredFields(shape));
}

/**
 * For a translation that has been purged: deletes its retired draft. If it was the document's last one
 * in use, the retired translations of a type without locales go too, and the retired links to it.
 */
export async function purgeRetired(
  tx: Database,
  type: ContentType,
  { id, documentId }: { id: number; documentId: string },
): Promise<void> {
  const rows = await tx.all<RowKey & { id: number; _draft: number }>(
    sql`select _row, id, _draft from ${identifier(type.table)} where "documentId" = ${documentId}`,
  );
  const isLast = rows.every(({ _draft }) => _draft >= RETIRED_STAGE);
  const doomed = rows.filter((row) => row.id === id || (isLast && !type.localized));
  const model = (doomed.length > 0 ? (await readStoredState(tx))?.model : await modelWithRetired(tx)) ?? [];
  for (const row of doomed) {
    await deleteTree({ db: tx, model }, shapeNamed(model, type.uid), row);
    await tx.run(sql`delete from masthead_versions where entry_id = ${row.id} and type = ${type.uid}`);
  }
  if (!isLast) return;
  for (const shape of model) {
    const retired = linksOf(shape).filter((field) => field.retired || shape.retired);
    for (const { table } of retired.filter(({ target }) => target === null || target === type.uid))
      await tx.run(sql`delete from ${identifier(table)} where target = ${documentId}`);
  }
}
