import { identifier, raw, sql, type Sql } from "../../database/sql";
import type { UidColumn } from "../../plugin";
import { dropColumn } from "../apply/create-tables";
import { without } from "../catalog";
import { eachRow } from "../each-row";
import { deleteTree, inField, type RowKey, type Store } from "../row-tree";
import {
  columnOf,
  componentsOf,
  isType,
  linksOf,
  shapeNamed,
  type StoredItems,
  type StoredModel,
  type StoredShape,
} from "../stored-model";
import { forgetUid } from "../uid-columns";

export async function deleteTrees(store: Store, shape: StoredShape, where: Sql): Promise<void> {
  for await (const row of eachRow<RowKey>(store.db, { table: shape.table, columns: raw("_row"), where }))
    await deleteTree(store, shape, row);
}

export async function dropItems(
  store: Store,
  shape: StoredShape,
  field: StoredItems,
  uids: readonly string[],
): Promise<void> {
  for (const uid of uids) await deleteTrees(store, shapeNamed(store.model, uid), inField(shape, field));
}

/** Drops some types, components and fields for ever, with all that hangs on them. Answers the model that is left. */
export async function dropData(
  store: Store,
  doomed: ReadonlySet<object>,
  uidColumns: readonly UidColumn[],
): Promise<StoredModel> {
  const { db, model } = store;
  const fields = model.flatMap((shape) =>
    shape.fields.filter((field) => doomed.has(shape) || doomed.has(field)).map((field) => ({ shape, field })),
  );
  // Items first: following them down needs every table.
  for (const { shape, field } of fields)
    if (field.kind === "items") await dropItems(store, shape, field, componentsOf(field));

  const shapes = model.filter((shape) => doomed.has(shape));
  const polymorphic = model.flatMap(linksOf).filter(({ target }) => target === null);
  for (const type of shapes.filter(isType)) {
    for (const { table } of polymorphic) {
      await db.run(sql`delete from ${identifier(table)}
        where target in (select "documentId" from ${identifier(type.table)})`);
    }
    for (const place of uidColumns) await forgetUid(store, place, type.name);
  }

  for (const { shape, field } of fields) {
    if (field.kind === "links") await db.run(sql`drop table ${identifier(field.table)}`);
    if (field.kind === "scalar" && !doomed.has(shape)) await dropColumn(db, shape.table, columnOf(field));
  }
  for (const { table } of shapes) await db.run(sql`drop table ${identifier(table)}`);
  return without(model, doomed);
}
