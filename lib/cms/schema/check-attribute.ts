import { coerce } from "../fields/scalars";
import type { Attribute, RelationAttribute, ScalarAttribute } from "./definition";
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

const mirrored = {
  oneToOne: "oneToOne",
  oneToMany: "manyToOne",
  manyToOne: "oneToMany",
  manyToMany: "manyToMany",
};

/** The attributes of every type and component, by uid. */
export type Declarations = ReadonlyMap<string, Record<string, Attribute>>;

function nameFault(shape: Shape, name: string, siblings: string[]): string | undefined {
  const folded = name.toLowerCase();
  if (!/^[A-Za-z]\w*$/.test(name)) return "a name starts with a letter, and holds only letters, digits and _";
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
    other?.type === "relation" &&
    other.target === shape.uid &&
    other[key] === name &&
    other.relation === mirrored[relation];
  if (agrees) return undefined;
  return `${target} must have ${otherName}, a ${mirrored[relation]} relation to ${shape.uid} with "${key}": "${name}"`;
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
      return undefined;
    case "relation":
      return relationFault(shape, name, attribute, all);
    case "component":
    case "dynamiczone":
      return componentFault(shape, componentsIn(attribute), all);
    default:
      return scalarFault(attribute, siblings);
  }
}
