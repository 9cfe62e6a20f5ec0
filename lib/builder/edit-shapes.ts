import { invalid, invalidFields } from "@/lib/cms";
import { everyField, isComponent, labelOf, shapeIn, type Draft, type DraftShape } from "./draft";
import { removeField } from "./edit-fields";
import type { EditOf } from "./edits";

function tableName(...parts: unknown[]): string {
  return parts.join("_").replaceAll(/[-.]/g, "_");
}

function shapeFor(draft: Draft, uid: string | undefined, wanted: "type" | "component"): DraftShape {
  if (uid === undefined) {
    const shape: DraftShape = {
      uid: "",
      saved: null,
      editable: "all",
      file: null,
      head: {},
      fields: [],
      fixed: {},
    };
    draft.shapes.push(shape);
    return shape;
  }
  const shape = shapeIn(draft, uid, "all");
  if (isComponent(shape) !== (wanted === "component")) throw invalid(`${labelOf(shape)} is not a ${wanted}.`);
  return shape;
}

/** Gives a shape another uid and file. Whatever links to it, or holds it, follows. */
function move(
  draft: Draft,
  shape: DraftShape,
  place: { uid: string; file: string },
  formField: string,
): void {
  const holder = draft.shapes.find((other) => other !== shape && other.uid === place.uid);
  if (holder)
    throw invalidFields([{ path: [formField], message: `${labelOf(holder)} already has this name.` }]);
  const followed = (uid: string): string => (uid === shape.uid ? place.uid : uid);
  for (const { attribute } of everyField(draft).map(({ field }) => field)) {
    if (attribute.target) attribute.target = followed(attribute.target);
    if (typeof attribute.component === "string") attribute.component = followed(attribute.component);
    if (attribute.components) attribute.components = attribute.components.map(followed);
  }
  Object.assign(shape, place);
}

/** A table that someone named by hand keeps its name. */
function tableOf({ head }: DraftShape, before: string, after: string): unknown {
  return head.collectionName === undefined || head.collectionName === before ? after : head.collectionName;
}

export function setType(draft: Draft, edit: EditOf<"setType">): void {
  const { kind, displayName, singularName, pluralName, drafts, localized } = edit;
  if (singularName === pluralName)
    throw invalidFields([{ path: ["pluralName"], message: "The plural must differ from the singular." }]);
  const shape = shapeFor(draft, edit.uid, "type");
  const { head } = shape;
  if (singularName !== head.info?.singularName && !draft.usedByCode.has(shape.uid)) {
    const file = `src/api/${singularName}/content-types/${singularName}/schema.json`;
    move(draft, shape, { uid: `api::${singularName}.${singularName}`, file }, "singularName");
  }
  const wasLocalized = head.pluginOptions?.i18n?.localized === true;
  if (localized && !wasLocalized)
    for (const { attribute } of shape.fields)
      attribute.pluginOptions = { i18n: { localized }, ...attribute.pluginOptions };
  shape.head = {
    ...head,
    kind,
    collectionName: tableOf(shape, tableName(head.info?.pluralName), tableName(pluralName)),
    info: { ...head.info, singularName, pluralName, displayName },
    options: { ...head.options, draftAndPublish: drafts },
    ...(localized !== wasLocalized && { pluginOptions: { ...head.pluginOptions, i18n: { localized } } }),
  };
}

export function setComponent(
  draft: Draft,
  { uid, category, name, displayName }: EditOf<"setComponent">,
): void {
  const shape = shapeFor(draft, uid, "component");
  const collectionName = tableOf(
    shape,
    tableName("components", shape.uid),
    tableName("components", category, name),
  );
  move(draft, shape, { uid: `${category}.${name}`, file: `src/components/${category}/${name}.json` }, "name");
  shape.head = { ...shape.head, collectionName, info: { ...shape.head.info, displayName } };
}

/** The fields that link to it, or hold it, go with it. */
export function removeShape(draft: Draft, { uid }: EditOf<"remove">): void {
  const removed = shapeIn(draft, uid, "all");
  draft.shapes = draft.shapes.filter((shape) => shape !== removed);
  if (removed.saved) draft.removed.push(removed);
  for (const { shape, field } of everyField(draft)) {
    const { attribute, name } = field;
    if (attribute.components) attribute.components = attribute.components.filter((held) => held !== uid);
    if (attribute.target === uid || attribute.component === uid) removeField(draft, { uid: shape.uid, name });
  }
}
