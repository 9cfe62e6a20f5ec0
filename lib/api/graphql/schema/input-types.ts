import { GraphQLError, GraphQLScalarType } from "graphql";
import { isDictionary, shapeBehind, type Field, type Shape } from "@/lib/cms";
import type { SchemaDraft } from "./draft";
import { valueType } from "./enums";
import { isId, offeredFields, offeredShapes } from "./fields";
import { typeName, zoneName } from "./names";
import { scalarName } from "./scalars";

/** GraphQL has no unions of inputs, so an item of a zone is a scalar that names its component by `__typename`. */
function zoneInput(draft: SchemaDraft, shape: Shape, field: Field): string {
  const name = `${zoneName(shape, field)}Input`;
  const components = offeredShapes(draft.offered, field);
  function parseValue(value: unknown): unknown {
    const { __typename, ...data } = isDictionary(value) ? value : { __typename: null };
    const component = components.find((one) => typeName(one) === __typename);
    if (component) return { ...data, __component: component.uid };
    throw new GraphQLError(
      `An item of ${field.name} needs a __typename, one of ${components.map(typeName).join(", ")}.`,
    );
  }
  draft.define(`scalar ${name}`, new GraphQLScalarType({ name, parseValue }));
  return `[${name}!]`;
}

function inputOf(draft: SchemaDraft, shape: Shape, field: Field): string | undefined {
  if (field.kind === "virtual" || field.kind === "localizations") return undefined;
  if (field.name === "id") return "ID";
  if (!field.writable && field.name !== "publishedAt") return undefined;
  if (field.kind === "scalar") return valueType(draft, shape, field);
  if (field.kind === "component" && field.zone) return zoneInput(draft, shape, field);
  const [component] = field.kind === "component" ? field.components : [];
  const type = component ? `${typeName(component)}Input` : "ID";
  return field.many ? `[${type}]` : type;
}

function filterOf(field: Field): string | undefined {
  if (field.kind === "scalar") return `${isId(field) ? "ID" : scalarName(field.type)}FilterInput`;
  const target = shapeBehind(field);
  return target ? `${typeName(target)}FiltersInput` : undefined;
}

function body(fields: readonly Field[], typeOf: (field: Field) => string | undefined): string {
  return fields.flatMap((field) => typeOf(field)?.replace(/^/, `${field.name}: `) ?? []).join("\n");
}

export function addInputTypes(draft: SchemaDraft, shape: Shape): void {
  const name = typeName(shape);
  const filters = `${name}FiltersInput`;
  draft.define(`input ${name}Input {
    ${body(offeredFields(draft.offered, shape, "input"), (field) => inputOf(draft, shape, field))}
  }`);
  draft.define(`input ${filters} {
    ${body(offeredFields(draft.offered, shape, "filters"), filterOf)}
    and: [${filters}] or: [${filters}] not: ${filters}
  }`);
}
