import {
  isNested,
  permissionFor,
  type ContentType,
  type Dictionary,
  type Model,
  type NestedField,
  type Shape,
} from "@/lib/cms";
import type { Resolver } from "../context";
import { pagedTarget, readNested, readPageInfo, type Connection } from "../read";
import { argumentList, type SchemaDraft } from "./draft";
import { valueType } from "./enums";
import { isId, offeredFields, offeredShapes } from "./fields";
import { typeName, zoneName } from "./names";
import { scalarName } from "./scalars";

export function listArguments(shape: Shape): string[] {
  return [`filters: ${typeName(shape)}FiltersInput`, "pagination: PaginationArg = {}", "sort: [String] = []"];
}

/** `key` is where the engine puts the uid of a value's shape. */
function defineUnion(
  draft: SchemaDraft,
  name: string,
  shapes: readonly Shape[],
  key: string,
  more = "",
): void {
  const names = new Map(shapes.map((shape) => [shape.uid, typeName(shape)]));
  draft.define(`union ${name} = ${[...names.values()].join(" | ")}${more}`, {
    __resolveType: (value: Dictionary) => names.get(String(value[key])) ?? value.__typename,
  });
}

function addNestedField(draft: SchemaDraft, shape: Shape, field: NestedField): void {
  const shapes = offeredShapes(draft.offered, field);
  const read: Resolver = (parent, args, operation) => readNested(operation, { shape, field, parent }, args);
  const paged = pagedTarget(field);
  const args = argumentList(...(paged ? listArguments(paged) : []));
  const add = (name: string, type: string, resolve = read): void => {
    const scope = field.kind === "link" && !field.media ? permissionFor(field.target, "find") : undefined;
    draft.field(typeName(shape), `${name}${args}: ${type}`, resolve, scope);
  };
  const listed = (type: string): string => (field.many ? `[${type}]` : type);

  if (field.kind === "morph") return add(field.name, listed("GenericMorph"));
  if (field.kind === "component") {
    if (field.zone) defineUnion(draft, zoneName(shape, field), shapes, "__component", " | Error");
    const [type = ""] = field.zone ? [zoneName(shape, field)] : shapes.map(typeName);
    return add(field.name, listed(type) + (field.rules.required ? "!" : ""));
  }
  // Even a required file may be in the bin, which must not take the whole entry with it.
  const target = typeName(field.target);
  if (!field.many) return add(field.name, target);
  add(field.name, `[${target}]!`);
  add(`${field.name}_connection`, `${target}RelationResponseCollection`, async (...all) => ({
    nodes: await read(...all),
  }));
}

export function addOutputType(draft: SchemaDraft, shape: Shape): void {
  for (const field of offeredFields(draft.offered, shape, "output")) {
    if (isNested(field)) addNestedField(draft, shape, field);
    else if (isId(field)) draft.field(typeName(shape), `${field.name}: ID!`);
    else if (field.kind === "virtual")
      draft.field(typeName(shape), `${field.name}: ${scalarName(field.returns)}`);
    else
      draft.field(
        typeName(shape),
        `${field.name}: ${valueType(draft, shape, field)}${field.rules.required ? "!" : ""}`,
      );
  }
}

export const nodesOf: Resolver = ({ nodes }, _args, { reader }) =>
  Array.isArray(nodes) ? reader.handOn(nodes) : nodes;

/** The types that wrap one document or a list of them. */
export function addResponseTypes(draft: SchemaDraft, type: ContentType): void {
  const name = typeName(type);
  draft.field(`${name}EntityResponse`, `data: ${name}`, ({ data, value }: Dictionary) => data ?? value);
  draft.field(`${name}RelationResponseCollection`, `nodes: [${name}!]!`, nodesOf);
  draft.field(`${name}EntityResponseCollection`, `nodes: [${name}!]!`, nodesOf);
  draft.field<Connection>(
    `${name}EntityResponseCollection`,
    "pageInfo: Pagination!",
    (list, _args, operation) => readPageInfo(operation, list),
  );
}

export function addGenericMorph(draft: SchemaDraft, { types }: Model): void {
  const shapes = [...types.values()].filter((type) => draft.offered.type(type));
  if (shapes.length > 0) defineUnion(draft, "GenericMorph", shapes, "__type");
}
