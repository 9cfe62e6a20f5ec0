import _ from "lodash";
import type { Note } from "../../../source";
import { todaysName, type Attribute, type Schema } from "../../schema";
import { isComponentUid } from "../../uids";
import { namesOf, type OldAttribute, type OldModel } from "./old-model";
import { isRelation, relationOf } from "./relations";

const KEPT_TYPES =
  /^(string|text|richtext|email|password|uid|enumeration|integer|biginteger|float|decimal|boolean|date|time|datetime|json|component|dynamiczone)$/;
const RENAMED_TYPES = new Map([
  ["timestamp", "datetime"],
  ["uuid", "string"],
  ["number", "float"],
]);
const RULES = ["required", "private", "pluginOptions"];
const VALUE_RULES = [
  "default",
  "unique",
  "enum",
  "regex",
  "min",
  "max",
  "minLength",
  "maxLength",
  "targetField",
  "repeatable",
  "component",
  "components",
];

/** Strapi adds these to a model as it loads, so they are in the core store's copy of it. */
const SYSTEM_FIELDS = ["created_by", "updated_by", "localizations"];

function valueFieldOf(name: string, attribute: OldAttribute, note: Note): Attribute {
  const type = String(attribute.type).toLowerCase();
  const known = KEPT_TYPES.test(type) ? type : RENAMED_TYPES.get(type);
  if (!known) note("field", `${name} becomes a json field, as there is no type ${attribute.type} today.`);
  return { type: known ?? "json", ..._.pick(attribute, VALUE_RULES) };
}

/** The fields that are the project's own, by their old names. */
export function ownFieldsOf(model: OldModel): [string, OldAttribute][] {
  const system = _.compact([
    ...SYSTEM_FIELDS,
    model.options?.draftAndPublish === true && "published_at",
    _.get(model, "pluginOptions.i18n.localized") === true && "locale",
  ]);
  return Object.entries(model.attributes).filter(([name]) => !system.includes(name));
}

export function fieldNameIn({ uid }: OldModel, name: string): string {
  return isComponentUid(uid) && name.toLowerCase() !== "id" ? name : todaysName(name);
}

export function toSchema(model: OldModel, models: OldModel[], note: Note): Schema {
  const attributes: Schema["attributes"] = {};
  for (const [name, attribute] of ownFieldsOf(model)) {
    const newName = fieldNameIn(model, name);
    if (newName !== name) note("field", `${name} is now ${newName}, as its name is reserved.`);
    const field = isRelation(attribute)
      ? relationOf({ model, name, attribute }, models)
      : valueFieldOf(name, attribute, note);
    attributes[newName] = { ...field, ..._.pick(attribute, RULES) };
  }
  const collectionName = model.collectionName.toLowerCase().replace(/\W/g, "_");
  const info = {
    displayName: _.upperFirst(model.info?.name || model.name),
    ..._.pick(model.info, "description"),
  };
  if (isComponentUid(model.uid)) return { collectionName, info, attributes };

  const hidden = _.intersection(_.castArray(model.options?.privateAttributes), _.map(ownFieldsOf(model), 0));
  for (const name of hidden)
    attributes[todaysName(String(name))] = { ...attributes[todaysName(String(name))], private: true };
  return {
    kind: model.kind ?? "collectionType",
    collectionName,
    info: { ...namesOf(model), ...info },
    options: { draftAndPublish: model.options?.draftAndPublish === true },
    ..._.pick(model, "pluginOptions"),
    attributes,
  };
}
