import type { Model } from "../../schema/model";
import { defaultFor } from "../apply/create-tables";
import { declaredName, isType, labelOf, type StoredShape } from "../stored-model";
import { formOf, haveSameForm } from "./form";
import { retires, type FieldMove, type ShapeMove, type Transition } from "./transition";

function looksRenamed(from: string, to: string, place: string): string {
  return `${from} is gone and ${to} is new${place}, which looks like a rename. To carry the data across, now or later, add "renamedFrom": "${from}" to ${to}.`;
}

function haveMostFieldsInCommon(a: StoredShape, b: StoredShape): boolean {
  const [ofA = [], ofB = []] = [a, b].map(({ fields }) => fields.filter(({ retired }) => !retired));
  const common = ofA.filter((field) => ofB.some(({ name }) => name === field.name));
  return common.length * 2 > Math.max(ofA.length, ofB.length);
}

function shapeNotices(transition: Transition, { after }: ShapeMove): string[] {
  return transition
    .filter(retires)
    .flatMap(({ before }) => before ?? [])
    .filter((old) => isType(old) === isType(after))
    .filter((old) => old.table === after.table || haveMostFieldsInCommon(old, after))
    .map((old) => looksRenamed(old.name, after.name, ""));
}

function newFieldNotices(shape: ShapeMove, { after }: FieldMove): string[] {
  const retired = shape.fields.filter((move) => move.after.retired && !move.spent);
  const namesakes = retired.filter((move) => declaredName(move.after) === after.name);
  const lookalikes = retired.filter((move) => retires(move) && haveSameForm(move.after, after));
  const label = labelOf(shape.after, after);
  return [
    ...after.formerly
      .filter(() => after.kind !== "inverse")
      .map((name) => `There is no ${name} of its kind for ${label} to be renamed from, so it starts empty.`),
    ...lookalikes.map((move) =>
      looksRenamed(declaredName(move.after), after.name, ` in ${shape.after.name}`),
    ),
    ...namesakes.map(
      (move) =>
        `A retired field of another type (${formOf(move.after)}) has the name of ${label}, which starts empty. The retired data returns with its old type.`,
    ),
  ];
}

function fieldNotices(model: Model, shape: ShapeMove, move: FieldMove): string[] {
  const { before, after } = move;
  if (after.retired || move.reverses) return [];
  const notices = before ? [] : newFieldNotices(shape, move);
  if (after.kind !== "scalar") return notices;
  const label = labelOf(shape.after, after);
  const value = before ? null : defaultFor(model, shape.after, after);
  if (value !== null)
    notices.push(`Existing entries get the default, ${JSON.stringify(value)}, in ${label}.`);
  else if (after.required && !(before?.kind === "scalar" && before.required))
    notices.push(
      `Existing entries that lack ${label} stay as they are, but it is required to publish them again.`,
    );
  return notices;
}

/** What a person may not have meant, or may not expect. None of it stops a migration. */
export function listNotices(transition: Transition, model: Model): string[] {
  return transition.flatMap((shape) => {
    if (!shape.before) return shapeNotices(transition, shape);
    return shape.after.retired ? [] : shape.fields.flatMap((field) => fieldNotices(model, shape, field));
  });
}

/** Each translation is stored with its own locale, so a change of `LOCALES` moves no data. */
export function localeNotices(before: readonly string[], after: readonly string[]): string[] {
  const notices = before
    .filter((locale) => !after.includes(locale))
    .map((locale) => `LOCALES no longer lists ${locale}. Its translations are kept, but cannot be edited.`);
  if (before[0] !== after[0]) {
    notices.push(
      `The default locale changes from ${before[0]} to ${after[0]}. Translations keep their locales, so a request that names none now finds those in ${after[0]}.`,
    );
  }
  return notices;
}
