import { DESCENDING, type StorageType } from "../database/database";
import { quote } from "../database/sql";
import { storageOf } from "../fields/scalars";
import {
  canBeNull,
  scalarsOf,
  type ComponentType,
  type ContentType,
  type DeclaredIndex,
  type Model,
  type Relation,
  type ScalarField,
  type Shape,
} from "../schema/model";
import { storageName } from "../schema/storage-name";
import { briefsOf } from "./brief";

export interface Column {
  type: StorageType;
  /** Set when the table is made, and never changed. */
  constraint?: string;
}

export interface Table {
  name: string;
  columns: Record<string, Column>;
  /** The statement that creates each index, by the index's name. */
  indexes: Record<string, string>;
}

const LIVE = "_deleted_at is null";
const text: Column = { type: "text" };
const requiredText: Column = { type: "text", constraint: "not null" };
const requiredInteger: Column = { type: "integer", constraint: "not null" };

function index(
  table: string,
  name: string,
  columns: string[],
  { unique = false, where = "", descending = [] as string[] } = {},
): Table["indexes"] {
  const indexName = storageName(`${table}__${name}_idx`);
  const keys = columns.map((one) => (descending.includes(one) ? `${quote(one)} ${DESCENDING}` : quote(one)));
  const target = `${quote(table)} (${keys.join(", ")})${where && ` where ${where}`}`;
  return { [indexName]: `create ${unique ? "unique " : ""}index ${quote(indexName)} on ${target}` };
}

/** Long text goes last, so that reading the other columns never has to step over it. */
function attributeColumns(shape: Shape): Table["columns"] {
  const isLong = ({ type }: ScalarField): number => Number(["richtext", "blocks", "json"].includes(type));
  const fields = scalarsOf(shape).sort((a, b) => isLong(a) - isLong(b));
  return Object.fromEntries(fields.map((field) => [field.column, { type: storageOf(field.type) }]));
}

function uniqueIndexes(table: string, field: ScalarField): Table["indexes"] {
  if (field.unique === "none") return {};
  const conditions = [LIVE];
  if (field.unique === "published") conditions.push("_draft = 0");
  // As in Strapi, any number of documents may leave a unique text empty.
  if (storageOf(field.type) === "text") conditions.push(`${quote(field.column)} <> ''`);
  const where = conditions.join(" and ");
  return {
    ...index(table, `${field.name}_lookup`, [field.column, "_draft", "locale", "_deleted_at"]),
    ...index(table, `${field.name}_unique`, [field.column, "_draft", "locale"], { unique: true, where }),
  };
}

/** The `id` that ends every sort comes next, and then all that decides whether a row is shown. */
function declaredIndex(table: string, keys: DeclaredIndex): Table["indexes"] {
  const name = keys.map(({ field, descending }) => `${field.name}${descending ? "~desc" : ""}`).join("~");
  const columns = [...keys.map(({ field }) => field.column), "id", "_draft", "locale", "_deleted_at"];
  // A column that is never null is sorted without a word on nulls, which the usual order serves both ways.
  const descending = keys.flatMap((key) => (key.descending && canBeNull(key.field) ? key.field.column : []));
  return index(table, `by~${name}`, columns, { where: LIVE, descending });
}

/** One row for each version: a translation has a draft row and, while it is published, a second. */
function documentTable(type: ContentType): Table {
  const { table } = type;
  const place = [...(type.kind === "singleType" ? [] : ["documentId"]), "locale", "_draft"];
  return {
    name: table,
    columns: {
      _row: { type: "key" },
      id: { type: "integer" },
      documentId: requiredText,
      locale: requiredText,
      _draft: requiredInteger,
      _state: requiredText,
      _revision: requiredInteger,
      _pending_links: text,
      _created_by: requiredText,
      _updated_by: requiredText,
      _deleted_at: text,
      _deleted_by: text,
      createdAt: requiredText,
      updatedAt: requiredText,
      publishedAt: text,
      ...Object.fromEntries(type.uniqueKeys.map(({ column }) => [column, text])),
      ...attributeColumns(type),
    },
    indexes: Object.assign(
      index(table, "id", ["id"]),
      index(table, "document", ["documentId", "_draft", "locale", "_deleted_at"]),
      index(table, "place", place, { unique: true, where: LIVE }),
      index(table, "created", ["createdAt", "id", "_draft", "locale", "_deleted_at"], { where: LIVE }),
      ...briefsOf(type).map(({ name, fields }) =>
        index(table, name, [
          "_row",
          "_draft",
          "locale",
          "_deleted_at",
          ...fields.map(({ column }) => column),
        ]),
      ),
      index(table, "bin", ["_deleted_at"], { where: "_deleted_at is not null" }),
      ...scalarsOf(type).map((field) => uniqueIndexes(table, field)),
      ...type.indexes.map((keys) => declaredIndex(table, keys)),
      ...type.uniqueKeys.map(({ column }) =>
        index(table, column, [column, "_draft", "locale"], { unique: true, where: LIVE }),
      ),
    ),
  };
}

function componentTable(component: ComponentType): Table {
  return {
    name: component.table,
    columns: {
      _row: { type: "key" },
      id: { type: "integer" },
      _owner_type: requiredText,
      _owner: requiredInteger,
      _field: requiredText,
      _position: requiredInteger,
      ...attributeColumns(component),
    },
    indexes: index(component.table, "owner", ["_owner", "_owner_type", "_field", "_position"]),
  };
}

function linkTable({ table, source, toOne }: Relation): Table {
  return {
    name: table,
    columns: {
      source: {
        type: "integer",
        constraint: `not null references ${quote(source.table)} (_row) on delete cascade`,
      },
      draft: requiredInteger,
      target: requiredText,
      position: requiredInteger,
      inverse_position: requiredInteger,
    },
    indexes: {
      ...index(table, "source", ["source", "draft", ...(toOne ? [] : ["target"])], { unique: true }),
      ...index(table, "target", ["target", "inverse_position", "source", "draft"]),
    },
  };
}

/** The tables that a model needs, each after those that it refers to. */
export function tablesOf(model: Model): Table[] {
  return [
    ...[...model.types.values()].map(documentTable),
    ...[...model.components.values()].map(componentTable),
    ...model.relations.map(linkTable),
  ];
}
