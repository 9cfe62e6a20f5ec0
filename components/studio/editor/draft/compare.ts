import type { FieldModel, ShapeModel, StudioModel } from "@/lib/client";
import { componentOf, itemsIn, linksIn, writableFields, type Item, type Value, type Values } from "./values";

function isSameList<T>(a: T[], b: T[], matches: (a: T, b: T) => boolean): boolean {
  return a.length === b.length && a.every((entry, index) => matches(entry, b[index] as T));
}

export function isSameItem(model: StudioModel, a: Item, b: Item): boolean {
  const fields = writableFields(componentOf(model, a.uid));
  return (
    a.uid === b.uid &&
    fields.every((field) => isSame(model, field, a.values[field.name], b.values[field.name]))
  );
}

/** Whether two values hold the same content, whatever the keys of their items and the titles of their links. */
export function isSame(
  model: StudioModel,
  field: FieldModel,
  a: Value | undefined,
  b: Value | undefined,
): boolean {
  if (a === b) return true;
  if (field.kind === "scalar") return field.type === "blocks" && JSON.stringify(a) === JSON.stringify(b);
  if (field.kind === "component")
    return isSameList(itemsIn(a), itemsIn(b), (x, y) => isSameItem(model, x, y));
  return isSameList(linksIn(a), linksIn(b), (x, y) => x.documentId === y.documentId);
}

/** Those of `edits` that would change `base`. */
export function changesIn(model: StudioModel, shape: ShapeModel, edits: Values, base: Values): Values {
  return Object.fromEntries(
    writableFields(shape).flatMap((field) => {
      const value = edits[field.name];
      return value === undefined || isSame(model, field, value, base[field.name])
        ? []
        : [[field.name, value]];
    }),
  );
}
