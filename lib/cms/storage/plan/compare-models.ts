import { storageName } from "../../schema/storage-name";
import {
  declaredName,
  isType,
  linksOf,
  type StoredField,
  type StoredInverse,
  type StoredModel,
  type StoredShape,
} from "../stored-model";
import { compareFields } from "./compare-fields";
import { formerNames, match, settingAside } from "./match";
import { movesOf, type FieldMove, type ShapeMove, type Transition } from "./transition";

function tablesIn(model: StoredModel): string[] {
  return model
    .flatMap((shape) => [shape, ...linksOf(shape), shape.search ?? []].flat())
    .map(({ table }) => table);
}

function withUids(field: StoredField, uid: (old: string) => string): StoredField {
  switch (field.kind) {
    case "scalar":
      return field;
    case "inverse":
      return { ...field, target: uid(field.target) };
    case "links":
      return { ...field, target: field.target && uid(field.target), exclusiveTo: field.exclusiveTo.map(uid) };
    case "items":
      return {
        ...field,
        components: field.components.map(uid),
        retiredComponents: field.retiredComponents.map(uid),
      };
  }
}

/** Where a relation changes its owning side, ties the new owner to the field whose links it takes. */
function findReversal(
  transition: Transition,
  shape: ShapeMove,
  move: FieldMove,
  storedFields: StoredField[],
): void {
  const { after } = move;
  const other = transition.find((other) => after.kind === "links" && other.after.name === after.target);
  if (!other || move.before) return;
  const names = [after.name, ...after.formerly];
  const inverses = (fields: StoredField[]): StoredInverse[] =>
    fields.filter((field) => field.kind === "inverse");
  const wasInverse = inverses(storedFields).find(
    ({ name, target }) => names.includes(name) && target === other.after.name,
  );
  const nowInverse = inverses(other.after.fields).find(
    ({ mappedBy, target }) => mappedBy === after.name && target === shape.after.name,
  );
  const ownerNames = [wasInverse?.mappedBy, nowInverse?.name, ...(nowInverse?.formerly ?? [])];
  const owners = movesOf(other, "links").filter(
    ({ before }) => before && ownerNames.includes(declaredName(before)) && before.target === shape.after.name,
  );
  const owner = owners.find(({ before }) => !before?.retired) ?? owners[0];
  if (!owner) return;
  move.reverses = { shape: other.after, field: owner.after };
  if (owner.after.retired) owner.spent = "reversed";
}

/** Works out, from the two models alone, what becomes of everything that is stored. */
export function compareModels(stored: StoredModel, wanted: StoredModel, defaultLocale: string): Transition {
  const alike = (a: StoredShape, b: StoredShape): boolean => isType(a) === isType(b);
  const matches = match(stored, wanted, { same: alike, akin: alike });
  const successors = new Map([...matches].map(([shape, old]) => [old, shape]));
  const namesOf = (model: StoredModel): string[] => model.map(({ name }) => name);
  const asideUid = settingAside(namesOf(stored), namesOf(wanted));
  const aside = settingAside(tablesIn(stored), tablesIn(wanted));
  const taken = new Set(tablesIn(stored));
  const asideTable = (table: string): string => {
    let name = storageName(aside(table));
    // A long name is stored as its hash, in which `aside` cannot see the counts that are taken.
    while (name !== table && taken.has(name)) name = storageName(aside(table));
    return name;
  };
  const uids = new Map(stored.map((old) => [old.name, successors.get(old)?.name ?? asideUid(old.name)]));
  const uid = (name: string): string => uids.get(name) ?? name;
  const fieldsOf = (old: StoredShape | null): StoredField[] =>
    old?.fields.map((field) => withUids(field, uid)) ?? [];

  const kept = wanted.map((shape): ShapeMove => {
    const before = matches.get(shape) ?? null;
    const fields = compareFields(fieldsOf(before), shape.fields, asideTable);
    const served = before?.localized ? defaultLocale : (before?.servedLocale ?? null);
    const after = {
      ...shape,
      formerly: formerNames(before ?? undefined, shape),
      fields: fields.map((field) => field.after),
      servedLocale: shape.localized ? null : served,
    };
    return { before, after, fields };
  });

  const retired = stored
    .filter((old) => !successors.has(old))
    .map((before): ShapeMove => {
      const fields = fieldsOf(before).map((field) => ({
        before: field,
        after: field.kind === "links" ? { ...field, table: asideTable(field.table) } : field,
      }));
      const after = {
        ...before,
        name: uid(before.name),
        table: asideTable(before.table),
        retired: true,
        fields: fields.map((field) => field.after),
        search: null,
        keyColumns: [],
      };
      const source = kept.find((other) => other.after.name === before.name)?.before;
      const addedTooEarly = !before.retired && source?.retired && declaredName(source) !== before.name;
      return { before, after, fields, ...(addedTooEarly && { spent: "empty" }) };
    });

  for (const shape of kept)
    for (const move of shape.fields) findReversal(kept, shape, move, fieldsOf(shape.before));
  return [...kept, ...retired];
}
