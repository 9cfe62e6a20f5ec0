import { FILE_UID } from "@/lib/cms";
import { todaysName, type Attribute } from "../../schema";
import { isComponentUid } from "../../uids";
import { targetOf, type OldAttribute, type OldModel } from "./old-model";

interface End {
  model: OldModel;
  name: string;
  attribute: OldAttribute;
}

export function isRelation({ model, collection }: OldAttribute): boolean {
  return Boolean(model ?? collection);
}

function isMorph({ model, collection }: OldAttribute): boolean {
  return (model ?? collection) === "*";
}

function endsAt(model: OldModel, target: OldModel, models: OldModel[]): End[] {
  return Object.entries(model.attributes)
    .filter(([, attribute]) => targetOf(attribute, models) === target)
    .map(([name, attribute]) => ({ model, name, attribute }));
}

/** Either end may be the one that says `via`. A field that names itself has no other end. */
function otherEndOf({ model, name, attribute }: End, target: OldModel, models: OldModel[]): End | undefined {
  if (isComponentUid(model.uid)) return undefined;
  return endsAt(target, model, models).find(
    (other) =>
      other.attribute !== attribute &&
      (attribute.via ?? other.name) === other.name &&
      (other.attribute.via ?? name) === name &&
      (attribute.via ?? other.attribute.via),
  );
}

/** The end where MongoDB has the ids. Where both have them, the choice only has to be the same each time. */
function isOwner(end: End, other: End): boolean {
  const rankOf = ({ attribute }: End): number => (attribute.model ? 2 : 0) + (attribute.dominant ? 1 : 0);
  const [mine, theirs] = [rankOf(end), rankOf(other)];
  return mine === theirs
    ? `${end.model.uid} ${end.name}` < `${other.model.uid} ${other.name}`
    : mine > theirs;
}

function mediaOf({ collection, allowedTypes }: OldAttribute): Attribute {
  const media = { type: "media", multiple: Boolean(collection) };
  if (!Array.isArray(allowedTypes)) return media;
  // Recordings counted as files.
  return {
    ...media,
    allowedTypes: allowedTypes.includes("files") ? [...allowedTypes, "audios"] : allowedTypes,
  };
}

/** Today a polymorphic relation cannot tell two fields of one type apart, so those become plain relations. */
function isMorphEnd({ model, attribute: { via } }: End, target: OldModel, models: OldModel[]): boolean {
  const isAlone = endsAt(model, target, models).filter((end) => end.attribute.via === via).length === 1;
  return isAlone && !isComponentUid(model.uid) && isMorph(target.attributes[via ?? ""] ?? {});
}

/** A relation or media field in today's form. */
export function relationOf(end: End, models: OldModel[]): Attribute {
  const { attribute } = end;
  const count = attribute.collection ? "Many" : "One";
  if (isMorph(attribute)) return { type: "relation", relation: `morphTo${count}` };
  const target = targetOf(attribute, models);
  if (target?.uid === FILE_UID) return mediaOf(attribute);
  const name = attribute.model ?? attribute.collection;
  const uid =
    target?.uid ?? (attribute.plugin ? `plugin::${attribute.plugin}.${name}` : `api::${name}.${name}`);
  const oneWay = { type: "relation", relation: `oneTo${count}`, target: uid };
  if (!target) return oneWay;
  if (isMorphEnd(end, target, models))
    return { ...oneWay, relation: `morph${count}`, morphBy: todaysName(String(attribute.via)) };
  const other = otherEndOf(end, target, models);
  if (!other) return oneWay;
  const relation = `${other.attribute.collection ? "many" : "one"}To${count}`;
  return { ...oneWay, relation, [isOwner(end, other) ? "inversedBy" : "mappedBy"]: todaysName(other.name) };
}
