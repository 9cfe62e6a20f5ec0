import type { Context } from "../context";
import { invalid, invalidKey } from "../errors";
import { toBoolean } from "../fields/scalars";
import { limits } from "../limits";
import { isNested, type NestedField, type Shape } from "../schema/model";
import { asList, groupBy, isDictionary, type Dictionary } from "../values";
import { parseFilter } from "./parse-filter";
import { parseSort } from "./parse-sort";
import type { Populate, Selection } from "./query";
import { alternativesOf, isClosedRelation, isReadable, readableField, stepInto } from "./readable";
import { refuseLongScans } from "./refuse-long-scans";

function namesIn(value: unknown, parameter: string): string[] {
  return asList(value).flatMap((item) => {
    if (typeof item !== "string") throw invalid(`${parameter} must be a name or a list of names.`);
    return item.split(",").flatMap((name) => name.trim() || []);
  });
}

function parseFields(ctx: Context, shape: Shape, value: unknown): Pick<Selection, "fields" | "virtuals"> {
  const names = namesIn(value ?? [], "fields");
  for (const name of names) {
    if (name !== "*" && isNested(readableField(ctx, shape, name, "fields"))) throw invalidKey(name, "fields");
  }
  const wanted = names.length === 0 || names.includes("*") ? null : ["id", "documentId", ...names];
  const chosen = [...shape.fields.values()].filter(
    (field) => !isNested(field) && isReadable(ctx, field) && (wanted?.includes(field.name) ?? true),
  );
  return {
    fields: chosen.filter((field) => field.kind === "scalar"),
    virtuals: chosen.filter((field) => field.kind === "virtual"),
  };
}

/** Turns `*` and dotted paths into the object form. */
function asObject(ctx: Context, shape: Shape, value: unknown): [name: string, options: unknown][] {
  if (isDictionary(value)) return Object.entries(value);
  const everything = [...shape.fields.values()].filter((field) => isNested(field) && isReadable(ctx, field));
  const paths = namesIn(value === true || value === "true" ? "*" : value, "populate")
    .flatMap((path) => (path === "*" ? everything.map(({ name }) => name) : path))
    .map((path) => path.split("."));
  return [...groupBy(paths, ([name = ""]) => name)].map(([name, group]) => [
    name,
    { populate: group.flatMap(([, ...rest]) => (rest.length > 0 ? rest.join(".") : [])) },
  ]);
}

function refuseOtherKeys(options: Dictionary, allowed: readonly string[]): void {
  const key = Object.keys(options).find((name) => !allowed.includes(name));
  if (key !== undefined) throw invalidKey(key, "populate");
}

/** Null when the caller switched it off. */
function optionsIn(value: unknown): Dictionary | null {
  if (isDictionary(value)) return value;
  const wanted = value === "*" || toBoolean(value);
  if (wanted === undefined) throw invalid("What is populated takes true, false or an object of options.");
  return wanted ? {} : null;
}

function nestedSelection(ctx: Context, shape: Shape, options: Dictionary, depth: number): Selection {
  refuseOtherKeys(options, ["fields", "filters", "sort", "populate"]);
  const selection = parseSelection(ctx, shape, options, depth + 1);
  // Strapi also answers with the fields that a populated list is sorted by.
  const sortedBy = selection.sort.flatMap(({ steps, field }) => (steps.length === 0 ? field : []));
  return { ...selection, fields: [...new Set([...selection.fields, ...sortedBy])] };
}

function selectionsByShape(
  ctx: Context,
  shapes: readonly Shape[],
  options: Dictionary,
  depth: number,
): Selection[] {
  refuseOtherKeys(options, ["on", "populate"]);
  const { on, populate = [] } = options;
  if (on === undefined) {
    if (isDictionary(populate)) throw invalidKey("populate", "populate");
    const paths = namesIn(populate, "populate");
    const fits = (shape: Shape, path: string): boolean =>
      path === "*" || shape.fields.has(path.split(".")[0] ?? "");
    const stray = paths.find((path) => !shapes.some((shape) => fits(shape, path)));
    if (stray) throw invalidKey(stray, "populate");
    return shapes.map((shape) =>
      nestedSelection(ctx, shape, { populate: paths.filter((path) => fits(shape, path)) }, depth),
    );
  }
  if (!isDictionary(on)) throw invalidKey("on", "populate");
  return Object.entries(on).flatMap(([uid, value]) => {
    const shape = shapes.find((candidate) => candidate.uid === uid);
    // Front ends share one list of components among all their zones.
    if (!shape && ctx.model.components.has(uid)) return [];
    if (!shape) throw invalidKey(uid, "populate");
    const inner = optionsIn(value);
    return inner ? nestedSelection(ctx, shape, inner, depth) : [];
  });
}

function populateField(
  ctx: Context,
  shape: Shape,
  field: NestedField,
  options: Dictionary,
  depth: number,
): Populate {
  if (depth >= limits.populateDepth)
    throw invalid(`populate may go at most ${limits.populateDepth} levels deep.`);
  const { count: counted = false, ...rest } = options;
  const count = toBoolean(counted);
  if (count === undefined) throw invalid("count must be true or false.");
  const shapes = alternativesOf(ctx, field);
  const selections = shapes
    ? selectionsByShape(ctx, shapes, rest, depth)
    : [nestedSelection(ctx, stepInto(shape, field, "populate").to, rest, depth)];
  return { field, count, selections };
}

/** Reads `fields`, `filters`, `sort` and `populate`, which nest. */
export function parseSelection(ctx: Context, shape: Shape, params: Dictionary, depth = 0): Selection {
  const selection: Selection = {
    shape,
    ...parseFields(ctx, shape, params.fields),
    filter: parseFilter(ctx, shape, params.filters),
    sort: parseSort(ctx, shape, params.sort),
    populate: asObject(ctx, shape, params.populate ?? []).flatMap(([name, value]) => {
      // As in Strapi, so that one query serves visitors, and members who may read more.
      if (isClosedRelation(ctx, shape.fields.get(name))) return [];
      const field = readableField(ctx, shape, name, "populate");
      if (!isNested(field)) throw invalidKey(name, "populate");
      const options = optionsIn(value);
      return options ? populateField(ctx, shape, field, options, depth) : [];
    }),
  };
  if (depth === 0) refuseLongScans(selection);
  return selection;
}
