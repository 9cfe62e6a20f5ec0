import { coerce } from "../fields/scalars";
import type { Attribute, MorphByAttribute, RelationAttribute, ScalarAttribute } from "./definition";
import type { Shape } from "./model";

const RESERVED = [
  "id",
  "documentid",
  "createdat",
  "updatedat",
  "publishedat",
  "createdby",
  "updatedby",
  "locale",
  "localizations",
];

/** The kind of relation that each kind has at its other end. */
export const mirroredRelations: Record<string, string> = {
  oneToOne: "oneToOne",
  oneToMany: "manyToOne",
  manyToOne: "oneToMany",
  manyToMany: "manyToMany",
};

/** The attributes of every type and component, by uid. */
export type Declarations = ReadonlyMap<string, Record<string, Attribute>>;

export function isPlainRelation(attribute: Attribute): attribute is RelationAttribute {
  return attribute.type === "relation" && attribute.relation in mirroredRelations;
}

function nameFault(shape: Shape, name: string, siblings: string[]): string | undefined {
  const folded = name.toLowerCase();
  if (!/^[A-Za-z][\w-]*$/.test(name))
    return "a name starts with a letter, and holds only letters, digits, _ and -";
  if (name in Object.prototype || (shape.kind === "component" ? ["id"] : RESERVED).includes(folded)) {
    return "this name is reserved";
  }
  const twin = siblings.find((other) => other !== name && other.toLowerCase() === folded);
  return twin && `it differs from ${twin} only in case`;
}

function scalarFault(attribute: ScalarAttribute, siblings: Record<string, Attribute>): string | undefined {
  const { type, targetField, regex } = attribute;
  if (type === "enumeration" && !attribute.enum?.length)
    return "an enumeration needs a list of values in enum";
  if (targetField && !Object.hasOwn(siblings, targetField))
    return `its targetField ${targetField} does not exist`;
  if (targetField && (siblings[targetField] as ScalarAttribute).gatedBy && !attribute.gatedBy)
    return `it would give away its targetField ${targetField}, which is gated`;
  if (attribute.generated && !(type === "uid" && targetField))
    return "only a uid with a targetField can be generated";
  if (
    attribute.default !== undefined &&
    attribute.default !== null &&
    coerce(type, attribute.default) === undefined
  ) {
    return `its default is not a valid ${type}`;
  }
  try {
    if (regex) new RegExp(regex);
  } catch {
    return "its regex is not a valid pattern";
  }
  return undefined;
}

function gateFault(
  shape: Shape,
  { gatedBy }: ScalarAttribute,
  siblings: Record<string, Attribute>,
): string | undefined {
  if (gatedBy === undefined) return undefined;
  if (shape.kind === "component") return "a field of a component cannot be gated";
  const fits = ["boolean", "integer", "decimal", "float"].includes(siblings[gatedBy]?.type ?? "");
  return fits ? undefined : "gatedBy must name a boolean or a number of the same type";
}

function relationFault(
  shape: Shape,
  name: string,
  attribute: RelationAttribute,
  all: Declarations,
): string | undefined {
  const { target, inversedBy, mappedBy, relation } = attribute;
  const targetAttributes = target.includes("::") ? all.get(target) : undefined;
  if (!targetAttributes) return `its target ${target} does not exist`;
  const otherName = inversedBy ?? mappedBy;
  if (!otherName) return undefined;
  if (shape.kind === "component") return "a relation in a component is one-way";
  if (inversedBy && mappedBy) return "it has both inversedBy and mappedBy";

  const other = targetAttributes[otherName];
  const key = inversedBy ? "mappedBy" : "inversedBy";
  const agrees =
    other &&
    isPlainRelation(other) &&
    other.target === shape.uid &&
    other[key] === name &&
    other.relation === mirroredRelations[relation];
  if (agrees) return undefined;
  return `${target} must have ${otherName}, a ${mirroredRelations[relation]} relation to ${shape.uid} with "${key}": "${name}"`;
}

function morphByFault(
  shape: Shape,
  { target, morphBy }: MorphByAttribute,
  all: Declarations,
): string | undefined {
  if (shape.kind === "component") return "a relation in a component is one-way";
  const other = target.includes("::") ? all.get(target)?.[morphBy] : undefined;
  const agrees = other?.type === "relation" && other.relation.startsWith("morphTo");
  return agrees ? undefined : `${target} must have ${morphBy}, a morphToOne or morphToMany relation`;
}

/** A unique key is made of values that one row holds: scalars, and to-one links stored on this side. */
export function uniqueKeyFault(
  names: readonly string[],
  attributes: Record<string, Attribute>,
): string | undefined {
  for (const name of names) {
    const attribute = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
    if (!attribute) return `the field ${name} does not exist`;
    const fits =
      attribute.type === "relation"
        ? attribute.relation.endsWith("ToOne") && !("mappedBy" in attribute && attribute.mappedBy)
        : attribute.type === "media"
          ? !attribute.multiple
          : !["component", "dynamiczone", "virtual", "password", "json", "blocks"].includes(attribute.type);
    if (!fits) return `${name} is neither a plain value nor a to-one relation that this type owns`;
  }
  return undefined;
}

function componentsIn(attribute: Attribute): string[] {
  if (attribute.type === "component") return [attribute.component];
  return attribute.type === "dynamiczone" ? attribute.components : [];
}

function holds(uid: string, wanted: string, all: Declarations, seen = new Set<string>()): boolean {
  if (uid === wanted) return true;
  if (seen.has(uid)) return false;
  seen.add(uid);
  return Object.values(all.get(uid) ?? {})
    .flatMap(componentsIn)
    .some((inner) => holds(inner, wanted, all, seen));
}

function componentFault(shape: Shape, uids: string[], all: Declarations): string | undefined {
  const missing = uids.find((uid) => uid.includes("::") || !all.has(uid));
  if (missing) return `the component ${missing} does not exist`;
  return uids.some((uid) => holds(uid, shape.uid, all)) ? "a component cannot hold itself" : undefined;
}

/** Why an attribute does not fit the rest of the model, if it does not. */
export function attributeFault(
  shape: Shape,
  name: string,
  attribute: Attribute,
  all: Declarations,
): string | undefined {
  const siblings = all.get(shape.uid) ?? {};
  const fault = nameFault(shape, name, Object.keys(siblings));
  if (fault) return fault;
  switch (attribute.type) {
    case "media":
    case "virtual":
      return undefined;
    case "relation":
      if (isPlainRelation(attribute)) return relationFault(shape, name, attribute, all);
      return "morphBy" in attribute ? morphByFault(shape, attribute, all) : undefined;
    case "component":
    case "dynamiczone":
      return componentFault(shape, componentsIn(attribute), all);
    default:
      return scalarFault(attribute, siblings) ?? gateFault(shape, attribute, siblings);
  }
}
