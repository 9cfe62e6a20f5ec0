import type {
  Attribute,
  ComponentDefinition,
  ContentTypeDefinition,
  ScalarAttribute,
  ScalarType,
  SchemaSource,
} from "./definition";
import type { ComponentType, ContentType, Field, ScalarField, UniqueKey } from "./model";
import { storageName } from "./storage-name";

export function fieldBase(
  name: string,
  attribute: Attribute,
): Pick<Field, "name" | "private" | "writable" | "shared" | "visibleIf"> {
  // As in Strapi, relations and uids always belong to one locale.
  const localized =
    attribute.pluginOptions?.i18n?.localized || attribute.type === "relation" || attribute.type === "uid";
  return {
    name,
    private: attribute.private === true || attribute.type === "password",
    writable: attribute.writable !== false,
    shared: !localized,
    visibleIf: attribute.conditions?.visible,
  };
}

export function scalarField(name: string, rules: ScalarAttribute): ScalarField {
  const published = rules.unique || rules.type === "uid" ? "published" : "none";
  return {
    ...fieldBase(name, rules),
    kind: "scalar",
    type: rules.type,
    column: storageName(name),
    rules,
    unique: rules.uniqueInDrafts ? "all" : published,
  };
}

function systemFields(types: Record<string, ScalarType>): Map<string, Field> {
  return new Map(
    Object.entries(types).map(([name, type]) => [name, scalarField(name, { type, writable: false })]),
  );
}

function tableName(name: string): string {
  return storageName(name.toLowerCase().replaceAll(/[^a-z0-9_]/g, "_"));
}

/** A component with no attributes yet. */
export function emptyComponent(
  { uid, schema }: SchemaSource,
  definition: ComponentDefinition,
): ComponentType {
  return {
    kind: "component",
    uid,
    schema,
    table: tableName(definition.collectionName ?? `components_${uid}`),
    attributes: [],
    fields: systemFields({ id: "integer" }),
  };
}

/** A content type with no attributes yet. */
export function emptyContentType(
  { uid, schema }: SchemaSource,
  definition: ContentTypeDefinition,
): ContentType {
  const { kind, info } = definition;
  const table = tableName(definition.collectionName ?? info.pluralName);
  const localized = definition.pluginOptions?.i18n?.localized === true;
  const type: ContentType = {
    kind,
    uid,
    schema,
    table,
    singular: info.singularName,
    route: kind === "singleType" ? info.singularName : info.pluralName,
    drafts: definition.options?.draftAndPublish === true,
    localized,
    attributes: [],
    fields: systemFields({
      id: "integer",
      documentId: "string",
      createdAt: "datetime",
      updatedAt: "datetime",
      publishedAt: "datetime",
      ...(localized && { locale: "string" }),
    }),
    titleField: null,
    searchFields: [],
    searchTable: storageName(`${table}__search`),
    uniqueKeys: [],
    indexes: [],
  };
  if (localized) {
    const name = "localizations";
    type.fields.set(name, {
      kind: "localizations",
      name,
      private: false,
      writable: false,
      shared: false,
      visibleIf: undefined,
      target: type,
      many: true,
    });
  }
  return type;
}

export function uniqueKey(type: ContentType, names: readonly string[]): UniqueKey {
  const fields = names.flatMap((name) => type.attributes.filter((field) => field.name === name));
  return { fields, column: storageName(`_key__${names.join("__")}`) };
}

export function tieGates(type: ContentType): void {
  const scalars = type.attributes.filter((field) => field.kind === "scalar");
  for (const field of scalars) {
    const by = scalars.find(({ name }) => name === field.rules.gatedBy);
    if (by) field.gate = { type, by };
  }
}

const SEARCHED_TYPES: readonly ScalarType[] = [
  "string",
  "text",
  "richtext",
  "blocks",
  "email",
  "uid",
  "enumeration",
];

export function chooseSearchFields(type: ContentType): void {
  const visible = type.attributes.filter(
    (field): field is ScalarField => field.kind === "scalar" && !field.private,
  );
  // A title is shown in messages and logs, where no gate is asked.
  const strings = visible.filter((field) => field.type === "string" && !field.rules.gatedBy);
  type.titleField = strings.find(({ name }) => /^(name|title)$/i.test(name)) ?? strings[0] ?? null;
  type.searchFields = visible.filter(
    ({ type, rules }) => SEARCHED_TYPES.includes(type) && rules.searchable !== false,
  );
}
