import { fieldBase, scalarField } from "./build-shape";
import { isPlainRelation, type Declarations } from "./check-attribute";
import type {
  Attribute as Declared,
  MediaAttribute,
  MorphByAttribute,
  MorphToAttribute,
  RelationAttribute,
} from "./definition";
import {
  FILE_UID,
  type Attribute,
  type LinkField,
  type Model,
  type MorphField,
  type Relation,
  type Shape,
  type VirtualField,
} from "./model";
import { storageName } from "./storage-name";

function lookUp<Value>(map: ReadonlyMap<string, Value>, uid: string): Value {
  const value = map.get(uid);
  if (!value) throw new Error(`${uid} is not in the model.`);
  return value;
}

/** Both ends of a two-way relation share one object, whichever is built first. */
function relationOf(
  model: Model,
  name: string,
  ends: Omit<Relation, "table" | "bothStages" | "exclusiveTo">,
): Relation {
  const { source, target, twoWay } = ends;
  const table = storageName(`${source.table}__${name.toLowerCase()}_links`);
  const known = model.relations.find((relation) => relation.table === table);
  if (known) return known;
  const bothStages = twoWay && (target?.drafts ?? true) && source.kind !== "component" && !source.drafts;
  const relation = { ...ends, table, bothStages, exclusiveTo: [] };
  model.relations.push(relation);
  return relation;
}

/** Any type may add an end of its own to a polymorphic relation, so it is always stored as two-way. */
function morphRelation(model: Model, source: Shape, name: string, many: boolean): Relation {
  return relationOf(model, name, {
    source,
    target: null,
    toOne: !many,
    twoWay: source.kind !== "component",
    exclusive: false,
  });
}

function morphField(model: Model, shape: Shape, name: string, attribute: MorphToAttribute): MorphField {
  const many = attribute.relation === "morphToMany";
  const relation = morphRelation(model, shape, name, many);
  return { ...fieldBase(name, attribute), kind: "morph", relation, many, targets: [...model.types.values()] };
}

function morphByField(
  model: Model,
  shape: Shape,
  name: string,
  attribute: MorphByAttribute,
  all: Declarations,
): LinkField {
  const target = lookUp(model.types, attribute.target);
  const owner = all.get(target.uid)?.[attribute.morphBy];
  const relation = morphRelation(
    model,
    target,
    attribute.morphBy,
    owner?.type === "relation" && owner.relation === "morphToMany",
  );
  const many = attribute.relation === "morphMany";
  if (!many) relation.exclusiveTo.push(lookUp(model.types, shape.uid));
  return { ...fieldBase(name, attribute), kind: "link", relation, inverse: true, target, many, media: null };
}

function relationField(model: Model, shape: Shape, name: string, attribute: RelationAttribute): LinkField {
  const target = lookUp(model.types, attribute.target);
  const many = attribute.relation.endsWith("ToMany");
  const fromOne = attribute.relation.startsWith("one");
  const twoWay = Boolean(attribute.inversedBy ?? attribute.mappedBy);
  const relation = attribute.mappedBy
    ? relationOf(model, attribute.mappedBy, {
        source: target,
        target: lookUp(model.types, shape.uid),
        toOne: fromOne,
        twoWay,
        exclusive: !many,
      })
    : relationOf(model, name, { source: shape, target, toOne: !many, twoWay, exclusive: twoWay && fromOne });
  const inverse = Boolean(attribute.mappedBy);
  return { ...fieldBase(name, attribute), kind: "link", relation, inverse, target, many, media: null };
}

function mediaField(model: Model, source: Shape, name: string, media: MediaAttribute): LinkField {
  const target = lookUp(model.types, FILE_UID);
  const many = media.multiple === true;
  const relation = relationOf(model, name, { source, target, toOne: !many, twoWay: false, exclusive: false });
  return { ...fieldBase(name, media), kind: "link", relation, inverse: false, target, many, media };
}

export function buildField(
  model: Model,
  shape: Shape,
  name: string,
  attribute: Declared,
  all: Declarations,
): Attribute | VirtualField {
  switch (attribute.type) {
    case "relation":
      if (isPlainRelation(attribute)) return relationField(model, shape, name, attribute);
      return "morphBy" in attribute
        ? morphByField(model, shape, name, attribute, all)
        : morphField(model, shape, name, attribute);
    case "virtual":
      return { ...fieldBase(name, attribute), kind: "virtual", returns: attribute.returns };
    case "media":
      return mediaField(model, shape, name, attribute);
    case "component":
    case "dynamiczone": {
      const zone = attribute.type === "dynamiczone";
      const uids = zone ? attribute.components : [attribute.component];
      return {
        ...fieldBase(name, attribute),
        kind: "component",
        components: uids.map((uid) => lookUp(model.components, uid)),
        many: zone || attribute.repeatable === true,
        zone,
        rules: attribute,
      };
    }
    default:
      return scalarField(name, attribute);
  }
}
