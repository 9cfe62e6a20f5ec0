import { isDeepStrictEqual } from "node:util";
import type { Database } from "../database/database";
import { identifier, sql } from "../database/sql";
import { encode } from "../fields/scalars";
import { storeLinks } from "../links/store-links";
import {
  holdsLinks,
  type Attribute,
  type ComponentField,
  type ComponentType,
  type ContentType,
  type Shape,
} from "../schema/model";
import { indexedFields, indexRow, unindexRow } from "../search/search-index";
import { deleteRetiredItems, inheritRetired } from "../storage/retired/upkeep";
import type { Dictionary } from "../values";
import {
  componentRows,
  itemsIn,
  linksIn,
  loadContent,
  ownAttributes,
  toData,
  type ComponentItem,
  type Content,
  type Holder,
} from "./content";
import { insertRow, updateRow, type Row } from "./rows";
import { keyColumns } from "./unique-keys";

function scalarColumns(fields: readonly Attribute[], content: Content): Dictionary {
  const scalars = fields.filter((field) => field.kind === "scalar");
  return Object.fromEntries(scalars.map(({ column, type, name }) => [column, encode(type, content[name])]));
}

type ItemRow = Holder & { component: ComponentType };

async function itemRows(
  db: Database,
  shape: Shape,
  owner: Holder,
  field: ComponentField,
): Promise<ItemRow[]> {
  const rows: ItemRow[] = [];
  for (const component of field.components)
    for (const row of await componentRows(db, shape, owner, field, component))
      rows.push({ ...row, component });
  return rows;
}

/** Removes a row with its components and its entry in the search index. Its links follow by foreign key. */
export async function deleteRow(db: Database, shape: Shape, row: Holder): Promise<void> {
  for (const field of shape.attributes.filter((field) => field.kind === "component"))
    for (const item of await itemRows(db, shape, row, field)) await deleteRow(db, item.component, item);
  await deleteRetiredItems(db, shape, row);
  if (shape.kind !== "component") await unindexRow(db, shape.searchTable, row._row);
  await db.run(sql`delete from ${identifier(shape.table)} where _row = ${row._row}`);
}

/** Clients often send items back without ids. One succeeds a field's only item, or an item that said the same. */
async function takeReplaced(
  db: Database,
  field: ComponentField,
  { component, content }: ComponentItem,
  replaced: Set<ItemRow>,
): Promise<ItemRow | undefined> {
  const says = (other: Content): boolean =>
    isDeepStrictEqual(toData(component, other), toData(component, content));
  for (const row of replaced) {
    if (row.component !== component || (field.many && !says(await loadContent(db, component, row)))) continue;
    replaced.delete(row);
    return row;
  }
  return undefined;
}

/** An item that keeps its id keeps its row, and with it whatever retired fields hold. */
async function storeItems(
  db: Database,
  shape: Shape,
  owner: Holder,
  field: ComponentField,
  items: ComponentItem[],
): Promise<void> {
  const isRowOf = (row: ItemRow, item: ComponentItem): boolean =>
    row.component === item.component && row.id === item.id;
  const stored = await itemRows(db, shape, owner, field);
  const dropped = stored.filter((row) => !items.some((item) => isRowOf(row, item)));
  const replaced = new Set(dropped);
  for (const [_position, item] of items.entries()) {
    const { component, content } = item;
    const place = { id: item.id, _owner_type: shape.uid, _owner: owner._row, _field: field.name };
    const values = { _position, ...scalarColumns(component.attributes, content) };
    const kept = stored.find((row) => isRowOf(row, item));
    const row = kept ?? (await insertRow(db, component, { ...place, ...values }));
    if (kept) await updateRow(db, component, kept, values);
    else
      await inheritRetired(
        db,
        component,
        row,
        async () => (await takeReplaced(db, field, item, replaced)) ?? item.storedIn,
      );
    item.id = row.id;
    item.storedIn ??= row;
    await storeNested(db, component, row, content, component.attributes);
  }
  for (const row of dropped) await deleteRow(db, row.component, row);
}

async function storeNested(
  db: Database,
  shape: Shape,
  row: Holder,
  content: Content,
  fields: readonly Attribute[],
): Promise<void> {
  for (const field of fields) {
    if (holdsLinks(field)) await storeLinks(db, field.relation, row, linksIn(content, field));
    if (field.kind === "component") await storeItems(db, shape, row, field, itemsIn(content, field));
  }
}

export async function insertVersion(
  db: Database,
  type: ContentType,
  columns: Omit<Row, "_row" | "id"> & { id?: number },
  content: Content,
): Promise<Row> {
  const fields = ownAttributes(type);
  const row = {
    ...columns,
    ...(await insertRow(db, type, { ...columns, ...scalarColumns(fields, content) })),
  };
  await storeNested(db, type, row, content, fields);
  await updateRow(db, type, row, keyColumns(type, content));
  await indexRow(db, type, row._row, content);
  return row;
}

/** Stores some `fields` of a version whose whole content is now `content`. */
export async function updateVersion(
  db: Database,
  type: ContentType,
  row: Row,
  content: Content,
  fields: readonly Attribute[],
  columns: Partial<Row> = {},
): Promise<void> {
  await updateRow(db, type, row, { ...columns, ...scalarColumns(fields, content) });
  Object.assign(row, columns);
  await storeNested(db, type, row, content, fields);
  await updateRow(db, type, row, keyColumns(type, content));
  if (indexedFields(type).some((field) => fields.includes(field)))
    await indexRow(db, type, row._row, content);
}
