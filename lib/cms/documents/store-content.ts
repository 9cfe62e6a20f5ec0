import type { Database } from "../database/database";
import { identifier, sql } from "../database/sql";
import { encode } from "../fields/scalars";
import { storeLinks } from "../links/store-links";
import {
  holdsLinks,
  type Attribute,
  type ComponentField,
  type ContentType,
  type Shape,
} from "../schema/model";
import { indexRow } from "../search/search-index";
import type { Dictionary } from "../values";
import { componentRows, itemsIn, linksIn, ownAttributes, type Content, type Holder } from "./content";
import { insertRow, updateRow, type Row } from "./rows";
import { keyColumns } from "./unique-keys";

function scalarColumns(fields: readonly Attribute[], content: Content): Dictionary {
  const scalars = fields.filter((field) => field.kind === "scalar");
  return Object.fromEntries(scalars.map(({ column, type, name }) => [column, encode(type, content[name])]));
}

async function deleteItems(db: Database, shape: Shape, owner: Holder, field: ComponentField): Promise<void> {
  for (const component of field.components) {
    for (const row of await componentRows(db, shape, owner, field, component))
      await deleteRow(db, component, row);
  }
}

/** Removes a row with its components and its entry in the search index. Its links follow by foreign key. */
export async function deleteRow(db: Database, shape: Shape, row: Holder): Promise<void> {
  for (const field of shape.attributes)
    if (field.kind === "component") await deleteItems(db, shape, row, field);
  if (shape.kind !== "component") await db.run(db.dialect.search.remove(shape.searchTable, row._row));
  await db.run(sql`delete from ${identifier(shape.table)} where _row = ${row._row}`);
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
    if (field.kind !== "component") continue;
    await deleteItems(db, shape, row, field);
    for (const [position, item] of itemsIn(content, field).entries()) {
      const place = {
        id: item.id,
        _owner_type: shape.uid,
        _owner: row._row,
        _field: field.name,
        _position: position,
      };
      const { component } = item;
      const inserted = await insertRow(db, component, {
        ...place,
        ...scalarColumns(component.attributes, item.content),
      });
      item.id = inserted.id;
      await storeNested(db, component, inserted, item.content, component.attributes);
    }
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
  if (type.searchFields.some((field) => fields.includes(field))) await indexRow(db, type, row._row, content);
}
