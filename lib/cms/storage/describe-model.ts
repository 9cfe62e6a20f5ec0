import { holdsLinks, type Attribute, type Model, type Shape } from "../schema/model";
import { isDictionary } from "../values";
import type { StoredField, StoredModel, StoredShape } from "./stored-model";

function partOf(schema: unknown, ...path: string[]): unknown {
  return path.reduce((part, key) => (isDictionary(part) ? part[key] : undefined), schema);
}

function renamedFrom(...declarations: unknown[]): string[] {
  const names = declarations.map((declaration) => partOf(declaration, "renamedFrom"));
  return names.filter((name) => typeof name === "string").slice(0, 1);
}

function describeField(shape: Shape, field: Attribute): StoredField {
  const { name, shared } = field;
  const formerly = renamedFrom(partOf(shape.schema, "attributes", name));
  const base = { name, formerly, retired: false, shared };
  if (field.kind === "scalar") {
    const { type, unique, rules } = field;
    return { ...base, kind: "scalar", type, unique, required: rules.required === true };
  }
  if (field.kind === "component") {
    const { many, zone } = field;
    const components = field.components.map(({ uid }) => uid);
    return { ...base, kind: "items", components, retiredComponents: [], many, zone };
  }

  const { relation } = field;
  const owner = relation.source.attributes.find(
    (other) => holdsLinks(other) && other.relation === relation && !(other.kind === "link" && other.inverse),
  );
  if (owner && owner !== field)
    return { ...base, kind: "inverse", target: relation.source.uid, mappedBy: owner.name };
  const { table, target, bothStages } = relation;
  const exclusiveTo = (relation.exclusive && target ? [target] : relation.exclusiveTo).map(({ uid }) => uid);
  return {
    ...base,
    kind: "links",
    table,
    target: target?.uid ?? null,
    many: field.many,
    exclusiveTo,
    bothStages,
  };
}

function describeShape(shape: Shape): StoredShape {
  const { uid, kind, table, schema } = shape;
  const type = shape.kind === "component" ? null : shape;
  const searched = type?.searchFields.map((field) =>
    [field.name, field === type.titleField ? "title" : field.type, field.gate?.by.name ?? []]
      .flat()
      .join(":"),
  );
  return {
    name: uid,
    formerly: renamedFrom(schema, partOf(schema, "info"), partOf(schema, "options")),
    retired: false,
    kind,
    table,
    fields: shape.attributes.map((field) => describeField(shape, field)),
    drafts: type?.drafts ?? false,
    localized: type?.localized ?? false,
    servedLocale: null,
    title: type?.titleField?.name ?? null,
    search: type && { table: type.searchTable, fields: String(searched) },
    keyColumns: type?.uniqueKeys.map(({ column }) => column) ?? [],
  };
}

/** What a database would have to hold for `model`. In it, `formerly` is the schema's `renamedFrom`. */
export function describeModel(model: Model): StoredModel {
  return [...model.types.values(), ...model.components.values()].map(describeShape);
}
