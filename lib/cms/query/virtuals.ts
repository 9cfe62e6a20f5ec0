import { keepUncached } from "../cache/collect-tags";
import type { Context } from "../context";
import type { Plugin } from "../plugin";
import type { ScalarField, Shape } from "../schema/model";
import type { Dictionary } from "../values";
import type { Selection } from "./query";
import { decodeScalars } from "./select";

export function virtualFunction(
  plugins: readonly Plugin[],
  { uid }: Shape,
  name: string,
): ((entity: Dictionary) => unknown) | undefined {
  return plugins.map(({ virtualAttributes }) => virtualAttributes?.[uid]?.[name]).findLast(Boolean);
}

/** A virtual attribute must not depend on which fields the caller happened to ask for. */
export function fieldsToRead({ shape, fields, virtuals }: Selection): readonly ScalarField[] {
  if (virtuals.length === 0) return fields;
  const all = [...shape.fields.values()].filter((field) => field.kind === "scalar");
  return all.filter((field) => field.type !== "password" || fields.includes(field));
}

export async function computeVirtuals(
  { plugins }: Context,
  selection: Selection,
  row: object,
  entry: Dictionary,
): Promise<void> {
  // Such a function may look at the clock, the caller or another service.
  keepUncached();
  const entity = { ...decodeScalars(row, fieldsToRead(selection)), ...entry };
  for (const { name } of selection.virtuals) {
    entry[name] = (await virtualFunction(plugins, selection.shape, name)?.(entity)) ?? null;
  }
}
