import type { Context } from "../context";
import { invalid, invalidKey } from "../errors";
import { limits } from "../limits";
import type { Shape } from "../schema/model";
import { isDictionary } from "../values";
import type { SortKey, Step } from "./query";
import { readableField, stepInto } from "./readable";

/** Every spelling of `sort`, as a list of `path.to.field:direction`. */
function spelledOut(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(spelledOut);
  if (typeof value === "string") return value.split(",").filter((key) => key.trim() !== "");
  if (!isDictionary(value)) throw invalid("sort must name fields, such as sort=name:desc.");
  return Object.entries(value).flatMap(([name, inner]) =>
    typeof inner === "string" ? [`${name}:${inner}`] : spelledOut(inner).map((rest) => `${name}.${rest}`),
  );
}

function parseKey(ctx: Context, root: Shape, key: string): SortKey {
  const [path = "", ...rest] = key.trim().split(":");
  const direction = rest.join(":").trim().toLowerCase() || "asc";
  if (direction !== "asc" && direction !== "desc")
    throw invalid(`Sort ${path} by asc or desc, not ${direction}.`);

  const names = path.split(".");
  if (names.length > limits.populateDepth)
    throw invalid(`sort may go at most ${limits.populateDepth} levels deep.`);
  const steps: Step[] = [];
  for (;;) {
    const shape = steps.at(-1)?.to ?? root;
    const field = readableField(ctx, shape, names.shift() ?? "id", "sort");
    if (field.kind !== "scalar") steps.push(stepInto(shape, field, "sort"));
    else if (names[0] !== undefined) throw invalidKey(names[0], "sort");
    else return { steps, field, descending: direction === "desc" };
  }
}

export function parseSort(ctx: Context, shape: Shape, value: unknown): SortKey[] {
  const keys = spelledOut(value ?? []);
  if (keys.length > limits.sortKeys) throw invalid(`sort may name at most ${limits.sortKeys} fields.`);
  return keys.map((key) => parseKey(ctx, shape, key));
}
