import { componentsOf, declaredName, type StoredField } from "../stored-model";
import { haveSameForm } from "./form";
import { formerNames, match, settingAside } from "./match";
import type { FieldMove } from "./transition";

function continued(old: StoredField | undefined, wanted: StoredField): StoredField {
  const field = { ...wanted, formerly: formerNames(old, wanted) };
  if (old?.kind !== "items" || field.kind !== "items") return field;
  const retiredComponents = componentsOf(old).filter((uid) => !field.components.includes(uid));
  return { ...field, retiredComponents };
}

/** Settles what becomes of a field in use whose name goes to another. */
function displace(displaced: FieldMove, successor: FieldMove): void {
  const { before, after } = successor;
  if (after.kind === "inverse" && displaced.after.kind === "links") return;
  // It changes into a kind of field that nothing converts to.
  if (!before) displaced.spent = "empty";
  // It was added without `renamedFrom`, which has followed since.
  else if (before.retired && declaredName(before) !== after.name) {
    if (displaced.after.kind === "scalar" && haveSameForm(displaced.after, after))
      successor.absorbs = displaced.after;
    else displaced.spent = "empty";
  }
}

/** `asideTable` keeps a retired table of links clear of the tables that the model needs. */
export function compareFields(
  stored: readonly StoredField[],
  wanted: readonly StoredField[],
  asideTable: (table: string) => string,
): FieldMove[] {
  const matches = match(stored, wanted, { same: haveSameForm, akin: (a, b) => a.kind === b.kind });
  const kept = wanted.map((field): FieldMove => {
    const old = matches.get(field);
    return { before: old ?? null, after: continued(old, field) };
  });

  const namesOf = (fields: readonly StoredField[]): string[] => fields.map(({ name }) => name);
  const aside = settingAside(namesOf(stored), namesOf(wanted));
  const left = stored.filter((old) => old.kind !== "inverse" && !kept.some(({ before }) => before === old));
  const retired = left.map((old) => {
    const after = { ...old, name: aside(old.name), retired: true };
    if (after.kind === "links") after.table = asideTable(after.table);
    const move: FieldMove = { before: old, after };
    const successor = kept.find((other) => other.after.name === old.name);
    if (successor && !old.retired) displace(move, successor);
    return move;
  });
  return [...kept, ...retired];
}
