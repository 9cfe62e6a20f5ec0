import type { Database } from "../database/database";
import { identifier, join, sql, type Sql } from "../database/sql";
import {
  columnOf,
  componentsOf,
  RETIRED_STAGE,
  shapeNamed,
  type StoredField,
  type StoredItems,
  type StoredModel,
  type StoredShape,
} from "./stored-model";

// A row with the links and component items below it, followed by the stored model rather than by the
// schemas, so that retired fields are reached too.

export interface Store {
  db: Database;
  model: StoredModel;
}

export interface RowKey {
  _row: number;
  _draft?: number;
}

interface Item extends RowKey {
  component: StoredShape;
  _position: number;
}

function stageOf({ _draft = 0 }: RowKey): number {
  return _draft % RETIRED_STAGE;
}

export function inField(shape: StoredShape, field: StoredField): Sql {
  return sql`_owner_type = ${shape.name} and _field = ${field.name}`;
}

async function itemsOf(
  { db, model }: Store,
  shape: StoredShape,
  row: RowKey,
  field: StoredItems,
): Promise<Item[]> {
  const items: Item[] = [];
  for (const component of componentsOf(field).map((name) => shapeNamed(model, name))) {
    const rows = await db.all<Omit<Item, "component">>(sql`
      select _row, _position from ${identifier(component.table)}
      where _owner = ${row._row} and ${inField(shape, field)}`);
    items.push(...rows.map((item) => ({ ...item, component })));
  }
  return items.sort((a, b) => a._position - b._position);
}

/** Deletes the component items below a row. Its links go with the row itself, by foreign key. */
export async function deleteItems(
  store: Store,
  shape: StoredShape,
  row: RowKey,
  fields: readonly StoredField[],
): Promise<void> {
  for (const field of fields.filter((field) => field.kind === "items")) {
    for (const item of await itemsOf(store, shape, row, field)) await deleteTree(store, item.component, item);
  }
}

export async function deleteTree(store: Store, shape: StoredShape, row: RowKey): Promise<void> {
  await deleteItems(store, shape, row, shape.fields);
  await store.db.run(sql`delete from ${identifier(shape.table)} where _row = ${row._row}`);
}

async function copyItem(store: Store, item: Item, owner: RowKey): Promise<void> {
  const { component } = item;
  const table = identifier(component.table);
  const kept = sql`id, _owner_type, _field, _position`;
  const copies = await store.db.all<RowKey>(sql`
    insert into ${table} (_owner, ${kept})
    select cast(${owner._row} as bigint), ${kept} from ${table} where _row = ${item._row} returning _row`);
  for (const copy of copies) await copyFields(store, component, item, copy, component.fields);
}

/** Gives the row `to`, which has nothing in these fields yet, what the row `from` has in them. */
export async function copyFields(
  store: Store,
  shape: StoredShape,
  from: RowKey,
  to: RowKey,
  fields: readonly StoredField[],
): Promise<void> {
  const { db } = store;
  const table = identifier(shape.table);
  const columns = fields.filter(({ kind }) => kind === "scalar").map((field) => identifier(columnOf(field)));
  if (columns.length > 0) {
    await db.run(sql`
      update ${table} set (${join(columns)}) = (select ${join(columns)} from ${table} where _row = ${from._row})
      where _row = ${to._row}`);
  }
  for (const field of fields) {
    if (field.kind === "items")
      for (const item of await itemsOf(store, shape, from, field)) await copyItem(store, item, to);
    if (field.kind !== "links") continue;
    await db.run(sql`
      insert into ${identifier(field.table)} (source, draft, target, position, inverse_position)
      select cast(${to._row} as bigint), cast(${stageOf(to)} as bigint), target, position, inverse_position
      from ${identifier(field.table)} where source = ${from._row} and draft = ${stageOf(from)}`);
  }
}

/** Everything that a row holds, in a form that is only good for comparing it with another's. */
export async function readTree(store: Store, shape: StoredShape, row: RowKey): Promise<unknown[]> {
  const { db } = store;
  const columns = shape.fields
    .filter(({ kind }) => kind === "scalar")
    .map((field) => identifier(columnOf(field)))
    .map((column) => sql`cast(${column} as text) as ${column}`);
  const tree: unknown[] = [shape.name];
  if (columns.length > 0)
    tree.push(
      await db.get(sql`select ${join(columns)} from ${identifier(shape.table)} where _row = ${row._row}`),
    );
  for (const field of shape.fields) {
    if (field.kind === "links") {
      tree.push(
        await db.all(sql`select target from ${identifier(field.table)}
          where source = ${row._row} and draft = ${stageOf(row)} order by position`),
      );
    }
    if (field.kind !== "items") continue;
    for (const item of await itemsOf(store, shape, row, field))
      tree.push([field.name, await readTree(store, item.component, item)]);
  }
  return tree;
}
