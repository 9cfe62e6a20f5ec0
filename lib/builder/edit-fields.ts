import { invalid, invalidFields, mirroredRelations } from "@/lib/cms";
import {
  everyField,
  fieldIn,
  isComponent,
  labelOf,
  shapeIn,
  type Attribute,
  type Draft,
  type DraftField,
  type DraftShape,
} from "./draft";
import type { EditOf } from "./edits";

interface End {
  shape: DraftShape;
  field: DraftField;
}

function otherEndOf(draft: Draft, { target, inversedBy, mappedBy }: Attribute): End | undefined {
  const name = inversedBy ?? mappedBy;
  return everyField(draft).find(({ shape, field }) => shape.uid === target && field.name === name);
}

/** The `morphOne` and `morphMany` fields that look back through this one. */
function morphEndsOf(draft: Draft, { shape, field }: End): End[] {
  return everyField(draft).filter(
    ({ field: { attribute } }) => attribute.target === shape.uid && attribute.morphBy === field.name,
  );
}

function refuseTakenName({ shape, field }: End, name: string, formField: string): void {
  const names = [
    ...Object.keys(shape.fixed),
    ...shape.fields.filter((one) => one !== field).map((one) => one.name),
  ];
  if (names.some((taken) => taken.toLowerCase() === name.toLowerCase()))
    throw invalidFields([
      { path: [formField], message: `${labelOf(shape)} already has a field named ${name}.` },
    ]);
}

/** Whatever else in the schema names a field follows it to its new name, or lets go of it. */
function follow({ head, fields }: DraftShape, from: string, to: string | null): void {
  const followed = (names: string[]): string[] =>
    names.flatMap((name) => (name === from ? (to ?? []) : name));
  const { options } = head;
  if (options?.privateAttributes) options.privateAttributes = followed(options.privateAttributes);
  if (options?.uniqueKeys)
    options.uniqueKeys = options.uniqueKeys.filter((key) => to || !key.includes(from)).map(followed);
  // A key of an index may end in `:desc`.
  const followedKey = (key: string): string | never[] =>
    key.split(":")[0] !== from ? key : to ? to + key.slice(from.length) : [];
  if (options?.indexes)
    options.indexes = options.indexes
      .map((keys) => keys.flatMap(followedKey))
      .filter(({ length }) => length > 0);
  for (const { attribute } of fields) {
    if (attribute.targetField === from)
      Object.assign(attribute, { targetField: to ?? undefined }, !to && { generated: undefined });
    // A gate whose field is removed is left to be refused: dropping it would open what it guards.
    if (to && attribute.gatedBy === from) attribute.gatedBy = to;
    const condition = JSON.stringify(attribute.conditions ?? null);
    const [before, after] = [from, to].map((name) => JSON.stringify({ var: name })) as [string, string];
    if (condition.includes(before))
      attribute.conditions = to ? JSON.parse(condition.replaceAll(before, after)) : undefined;
  }
}

function rename(draft: Draft, end: End, name: string, formField: string): void {
  refuseTakenName(end, name, formField);
  if (end.field.name === name) return;
  for (const { field } of morphEndsOf(draft, end)) field.attribute.morphBy = name;
  follow(end.shape, end.field.name, name);
  end.field.name = name;
}

function append(shape: DraftShape): End {
  const field = { name: "", savedName: null, attribute: { type: "relation" } };
  shape.fields.push(field);
  return { shape, field };
}

function drop({ shape, field }: End): void {
  shape.fields = shape.fields.filter((other) => other !== field);
  follow(shape, field.name, null);
}

/** Adds, renames or removes the other end of a relation, so that the two agree. */
function matchOtherEnd(draft: Draft, { shape, field }: End, earlier: End | undefined): void {
  const { type, relation = "", target = "", inversedBy, mappedBy } = field.attribute;
  const name = type === "relation" ? (inversedBy ?? mappedBy) : undefined;
  const kept = name && earlier?.shape.uid === target ? earlier : undefined;
  if (earlier && !kept) drop(earlier);
  if (!name) return;
  if (isComponent(shape)) throw invalid("A relation in a component is one-way.");

  const other = kept ?? append(shapeIn(draft, target, "fields"));
  rename(draft, other, name, "attribute");
  other.field.attribute = {
    ...other.field.attribute,
    relation: mirroredRelations[relation] ?? relation,
    target: shape.uid,
    inversedBy: inversedBy ? undefined : field.name,
    mappedBy: inversedBy ? field.name : undefined,
  };
}

export function setField(draft: Draft, { uid, name, was, attribute }: EditOf<"setField">): void {
  const shape = shapeIn(draft, uid, "fields");
  if (attribute.type === "dynamiczone" && isComponent(shape))
    throw invalid("A component cannot hold a dynamic zone.");
  const end = was === undefined ? append(shape) : { shape, field: fieldIn(shape, was) };
  const otherEnd = otherEndOf(draft, end.field.attribute);
  rename(draft, end, name, "name");
  // A database that has yet to hear of an earlier rename still needs to.
  end.field.attribute = {
    ...structuredClone(attribute),
    renamedFrom: attribute.renamedFrom ?? end.field.attribute.renamedFrom,
  };
  matchOtherEnd(draft, end, otherEnd);
}

export function removeField(draft: Draft, { uid, name }: Pick<EditOf<"removeField">, "uid" | "name">): void {
  const shape = shapeIn(draft, uid, "fields");
  const end = { shape, field: fieldIn(shape, name) };
  for (const one of [otherEndOf(draft, end.field.attribute) ?? [], morphEndsOf(draft, end), end].flat())
    drop(one);
}

export function moveField(draft: Draft, { uid, name, to }: EditOf<"moveField">): void {
  const shape = shapeIn(draft, uid, "fields");
  const field = fieldIn(shape, name);
  shape.fields = shape.fields.filter((other) => other !== field).toSpliced(to, 0, field);
}
