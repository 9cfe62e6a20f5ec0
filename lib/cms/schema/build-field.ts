import { fieldBase, scalarField } from "./build-shape";
import type { Attribute as Declared, MediaAttribute, RelationAttribute } from "./definition";
import { FILE_UID, type Attribute, type LinkField, type Model, type Relation, type Shape } from "./model";
import { storageName } from "./storage-name";

function lookUp<Value>(map: ReadonlyMap<string, Value>, uid: string): Value {
  const value = map.get(uid);
  if (!value) throw new Error(`${uid} is not in the model.`);
  return value;
}

/** Both ends of a two-way relation share one object, whichever is built first. */
function relationOf(model: Model, name: string, ends: Omit<Relation, "table" | "bothStages">): Relation {
  const { source, target, twoWay } = ends;
  const table = storageName(`${source.table}__${name.toLowerCase()}_links`);
  const known = model.relations.find((relation) => relation.table === table);
  if (known) return known;
  const bothStages = twoWay && target.drafts && source.kind !== "component" && !source.drafts;
  const relation = { ...ends, table, bothStages };
  model.relations.push(relation);
  return relation;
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

export function buildField(model: Model, shape: Shape, name: string, attribute: Declared): Attribute {
  switch (attribute.type) {
    case "relation":
      return relationField(model, shape, name, attribute);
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
