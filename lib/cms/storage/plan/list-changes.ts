import { declaredName, isType, labelOf, type StoredField, type StoredShape } from "../stored-model";
import { formOf } from "./form";
import { retires, returns, type FieldMove, type ShapeMove, type Transition } from "./transition";

export interface Change {
  action: "run" | "add" | "retire" | "return" | "rename" | "convert" | "configure" | "drop";
  /** One sentence, for a person. */
  summary: string;
}

const kinds = { collectionType: "collection type", singleType: "single type", component: "component" };

function when(condition: unknown, action: Change["action"], summary: string): Change[] {
  return condition ? [{ action, summary }] : [];
}

function ruleChanges(label: string, before: StoredField, after: StoredField): Change[] {
  if (before.kind === "scalar" && after.kind === "scalar") {
    const rule = { none: "no longer unique", published: "unique", all: "unique, in drafts too" }[
      after.unique
    ];
    return when(before.unique !== after.unique, "configure", `Make ${label} ${rule}.`);
  }
  if (before.kind === "links" && after.kind === "links") {
    return after.exclusiveTo.flatMap((uid) =>
      when(!before.exclusiveTo.includes(uid), "convert", `Let each ${uid} be linked only once by ${label}.`),
    );
  }
  if (before.kind !== "items" || after.kind !== "items" || !after.zone) return [];
  return [
    ...after.retiredComponents.flatMap((uid) =>
      when(before.components.includes(uid), "retire", `Retire the ${uid} items in ${label}; they are kept.`),
    ),
    ...after.components.flatMap((uid) =>
      when(before.retiredComponents.includes(uid), "return", `Bring back the ${uid} items in ${label}.`),
    ),
  ];
}

function fieldChanges(shape: StoredShape, move: FieldMove): Change[] {
  const { before, after, reverses, spent } = move;
  const label = labelOf(shape, after);
  if (reverses) {
    const from = labelOf(reverses.shape, reverses.field);
    return when(true, "convert", `Give ${label} the links that ${from} has owned.`);
  }
  if (!before) return when(true, "add", `Add ${label} (${formOf(after)}).`);
  if (spent)
    return when(spent === "empty", "drop", `Replace ${label} (${formOf(before)}), which must be empty.`);
  if (after.retired)
    return when(retires(move), "retire", `Retire ${label} (${formOf(before)}); its data is kept.`);
  const converts = after.kind !== "inverse" && formOf(before) !== formOf(after);
  const isShared = shape.localized && after.shared !== before.shared;
  return [
    ...when(returns(move), "return", `Bring back ${labelOf(shape, before)}, with its data.`),
    ...when(
      declaredName(before) !== after.name,
      "rename",
      `Rename ${labelOf(shape, before)} to ${after.name}.`,
    ),
    ...when(converts, "convert", `Convert ${label} from ${formOf(before)} to ${formOf(after)}.`),
    ...when(
      isShared,
      "configure",
      `Give ${label} one value for ${after.shared ? "all locales" : "each locale"}.`,
    ),
    ...ruleChanges(label, before, after),
  ];
}

function optionChanges(before: StoredShape, after: StoredShape, defaultLocale: string): Change[] {
  const { name, drafts, localized } = after;
  const ofDrafts = drafts
    ? `Turn drafts on for ${name}: what is public stays published.`
    : `Turn drafts off for ${name}: published versions stay, and unpublished work is retired.`;
  const ofLocales = localized
    ? `Turn locales on for ${name}: its documents are in ${before.servedLocale ?? defaultLocale}.`
    : `Turn locales off for ${name}: ${after.servedLocale} is served, and other translations are retired.`;
  const keysDiffer = String(before.keyColumns) !== String(after.keyColumns) && !before.retired;
  return [
    ...when(before.kind !== after.kind, "convert", `Make ${name} a ${kinds[after.kind]}.`),
    ...when(before.drafts !== drafts, "configure", ofDrafts),
    ...when(before.localized !== localized, "configure", ofLocales),
    ...when(keysDiffer, "configure", `Change the unique keys of ${name}.`),
  ];
}

function shapeChanges(move: ShapeMove, defaultLocale: string): Change[] {
  const { before, after, spent } = move;
  const label = `the ${kinds[after.kind]} ${declaredName(before ?? after)}`;
  if (!before) return when(true, "add", `Add ${label}.`);
  if (spent) return when(true, "drop", `Replace ${label}, which must be empty.`);
  if (after.retired) return when(retires(move), "retire", `Retire ${label}; its data is kept.`);
  const moves = before.table !== after.table && !before.retired;
  return [
    ...when(returns(move), "return", `Bring back ${label}, with its data.`),
    ...when(declaredName(before) !== after.name, "rename", `Rename ${label} to ${after.name}.`),
    ...when(moves, "rename", `Rename the table ${before.table} to ${after.table}.`),
    ...(isType(after) ? optionChanges(before, after, defaultLocale) : []),
    ...move.fields.flatMap((field) => fieldChanges(after, field)),
  ];
}

export function listChanges(transition: Transition, defaultLocale: string): Change[] {
  return transition.flatMap((move) => shapeChanges(move, defaultLocale));
}
