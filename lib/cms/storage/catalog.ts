import type { Database } from "../database/database";
import type { Sql } from "../database/sql";
import { columnOf, linksOf, type StoredField, type StoredModel } from "./stored-model";

async function namesFrom(db: Database, query: Sql): Promise<Set<string>> {
  return new Set((await db.all<{ name: string }>(query)).map(({ name }) => name));
}

export function tableNames(db: Database): Promise<Set<string>> {
  return namesFrom(db, db.dialect.tables);
}

export function columnNames(db: Database, table: string): Promise<Set<string>> {
  return namesFrom(db, db.dialect.columnsOf(table));
}

/** The model without some of its types, components and fields, and without whatever refers to them. */
export function without(model: StoredModel, gone: ReadonlySet<object>): StoredModel {
  const shapes = model.filter((shape) => !gone.has(shape));
  const exists = (uid: string): boolean => shapes.some(({ name }) => name === uid);
  const cleared = (field: StoredField): StoredField =>
    field.kind === "items"
      ? {
          ...field,
          components: field.components.filter(exists),
          retiredComponents: field.retiredComponents.filter(exists),
        }
      : field;
  return shapes.map((shape) => ({
    ...shape,
    fields: shape.fields.filter((field) => !gone.has(field)).map(cleared),
  }));
}

/** A project's own migration may have renamed or dropped tables and columns, as it may in Strapi. */
export async function stillPresent(db: Database, model: StoredModel): Promise<StoredModel> {
  const tables = await tableNames(db);
  const gone: object[] = model
    .flatMap((shape) => [shape, ...linksOf(shape)])
    .filter(({ table }) => !tables.has(table));
  for (const { table, fields } of model) {
    const columns = await columnNames(db, table);
    gone.push(...fields.filter((field) => field.kind === "scalar" && !columns.has(columnOf(field))));
  }
  return without(model, new Set(gone));
}
