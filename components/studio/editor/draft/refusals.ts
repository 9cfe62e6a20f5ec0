import { ApiError, type FieldModel, type ShapeModel, type StudioModel } from "@/lib/client";
import { newItem } from "./read-values";
import { componentOf, itemsIn, pathTo, type Path, type Values } from "./values";

/** Why each refused value was refused. */
export type Refusals = Record<Path, string>;

/** The API counts a list's items; a form knows them by their keys, which survive reordering. */
function locate(
  model: StudioModel,
  shape: ShapeModel,
  values: Values,
  [name, ...rest]: string[],
): { path: Path; field: FieldModel } | undefined {
  const field = shape.fields.find((candidate) => candidate.name === name);
  if (!field) return undefined;
  const own = { path: field.name, field };
  if (field.kind !== "component") return own;
  const item = itemsIn(values[field.name])[field.many ? Number(rest.shift()) : 0];
  const inner = item && locate(model, componentOf(model, item.uid), item.values, rest);
  return inner ? { ...inner, path: pathTo(field.name, item.key, inner.path) } : own;
}

/** Those of `values` that an error names, with its messages in the words of the form. */
export function refusalsIn(model: StudioModel, shape: ShapeModel, values: Values, error: unknown): Refusals {
  if (!(error instanceof ApiError)) return {};
  const faults = Array.isArray(error.details.errors) ? [...error.details.errors] : [];
  // A refused link or date names its field in a place of its own.
  if ("field" in error.details)
    faults.push({ path: String(error.details.field).split("."), message: error.message });
  const refusals: Refusals = {};
  for (const { path: steps = [], message } of faults) {
    const found = locate(model, shape, values, steps);
    const subject = `${steps.join(".")} `;
    if (found)
      refusals[found.path] ??= message.startsWith(subject)
        ? `${found.field.label} ${message.slice(subject.length)}`
        : message;
  }
  return refusals;
}

/** `values` with each refused one put back to what is saved, so that the others can go without it. */
export function withoutRefused(
  model: StudioModel,
  shape: ShapeModel,
  { values, base }: { values: Values; base: Values },
  refusals: Refusals,
  outer: Path = "",
): Values {
  const kept = { ...values };
  for (const { name, kind } of shape.fields.filter((field) => field.name in values)) {
    const path = pathTo(outer, name);
    if (path in refusals) kept[name] = base[name] ?? null;
    else if (kind === "component") {
      kept[name] = itemsIn(values[name]).map((item) => {
        const stored = itemsIn(base[name]).find(({ key }) => key === item.key) ?? newItem(model, item.uid);
        const pair = { values: item.values, base: stored.values };
        const inner = withoutRefused(
          model,
          componentOf(model, item.uid),
          pair,
          refusals,
          pathTo(path, item.key),
        );
        return { ...item, values: inner };
      });
    }
  }
  return kept;
}
