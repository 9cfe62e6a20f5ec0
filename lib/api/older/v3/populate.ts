import { isNested, type Dictionary, type NestedField, type Shape } from "@/lib/cms";

// Strapi 3 has no `populate`. An entry comes with its components, media and related entries; those come
// with their own components and media, and with the ids of their to-one relations.

/** What is left of a query string's depth, once the last level has its options. */
const LEVELS = 17;

export function isRelation(field: NestedField): boolean {
  return field.kind !== "component" && !(field.kind === "link" && field.media);
}

function options(shape: Shape, isRelated: boolean, levels: number): unknown {
  const populate = populateOf(shape, isRelated, levels);
  return populate ? { populate } : true;
}

function optionsOf(field: NestedField, isRelated: boolean, levels: number): unknown {
  if (field.kind === "component") {
    if (!field.zone) return options(field.components[0] as Shape, isRelated, levels - 2);
    const on = field.components.map((one) => [one.uid, options(one, isRelated, levels - 4)]);
    return on.length > 0 && levels > 2 ? { on: Object.fromEntries(on) } : true;
  }
  if (!isRelation(field)) return true;
  if (isRelated) return field.kind === "link" && !field.many ? { fields: "id" } : undefined;
  if (field.kind === "localizations") return { fields: "locale,publishedAt" };
  return field.kind === "link" ? options(field.target, true, levels - 2) : true;
}

/** The engine leaves out a relation that is closed to the caller. */
export function populateOf(shape: Shape, isRelated = false, levels = LEVELS): Dictionary | undefined {
  if (levels <= 0) return undefined;
  const wanted = [...shape.fields.values()]
    .filter((field): field is NestedField => isNested(field) && !field.private)
    .map((field) => [field.name, optionsOf(field, isRelated, levels)])
    .filter(([, value]) => value !== undefined);
  return wanted.length > 0 ? Object.fromEntries(wanted) : undefined;
}
