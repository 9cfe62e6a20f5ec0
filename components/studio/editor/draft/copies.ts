import type { FieldModel, ShapeModel, StudioModel, TypeModel } from "@/lib/client";
import { readValue } from "./read-values";
import { componentOf, itemsIn, only, textIn, writableFields, type Values } from "./values";

/** `values` with the fields that `isLeftOut` names made empty, at any depth. */
function emptied(
  model: StudioModel,
  shape: ShapeModel,
  values: Values,
  isLeftOut: (field: FieldModel) => boolean,
): Values {
  const copy: Values = {};
  for (const field of writableFields(shape)) {
    const value = values[field.name];
    if (value === undefined) continue;
    if (isLeftOut(field))
      copy[field.name] = readValue(model, field, "default" in field ? field.default : null);
    else if (field.kind !== "component") copy[field.name] = value;
    else {
      copy[field.name] = itemsIn(value).map((item) => ({
        ...item,
        values: emptied(model, componentOf(model, item.uid), item.values, isLeftOut),
      }));
    }
  }
  return copy;
}

export function withoutPasswords(model: StudioModel, shape: ShapeModel, values: Values): Values {
  return emptied(model, shape, values, (field) => field.kind === "scalar" && field.type === "password");
}

/** A copy must not take links away from the original, nor edit the documents that link to it. */
function staysBehind(field: FieldModel): boolean {
  return field.kind === "relation" && (field.exclusive || field.inverse);
}

/** What a duplicate starts with. Its title says that it is one, and other unique values are left empty. */
export function duplicateOf(model: StudioModel, type: TypeModel, values: Values): Values {
  const shown = only(values, (name) => type.fields.some((field) => field.name === name && !field.hidden));
  const copy = emptied(
    model,
    type,
    shown,
    (field) => staysBehind(field) || (field.kind === "scalar" && field.unique),
  );
  const title = textIn(values[type.titleField ?? ""]);
  return type.titleField && title ? { ...copy, [type.titleField]: `${title} (copy)` } : copy;
}

/** What a new translation can take from another. A linked document may not have this locale, and is left out. */
export function translationOf(model: StudioModel, type: TypeModel, values: Values): Values {
  const isLocalized = (uid: string) => model.types.some((other) => other.uid === uid && other.localized);
  const own = only(values, (name) => type.fields.some((field) => field.name === name && !field.shared));
  return emptied(
    model,
    type,
    own,
    (field) => staysBehind(field) || (field.kind === "relation" && field.targets.some(isLocalized)),
  );
}
