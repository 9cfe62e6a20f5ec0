import {
  alternativesOf,
  isNested,
  isReadable,
  outlineOf,
  shapesWithin,
  type ContentType,
  type Context,
  type Dictionary,
  type Field,
  type NestedField,
  type Shape,
} from "@/lib/cms";

/** The caller, able to read the private fields of one type and its components, but never a password. */
export function seeingPrivate(ctx: Context, type: ContentType): Context {
  const fields = shapesWithin(type).flatMap((shape) => [...shape.fields.values()]);
  const shown = fields.filter(
    (field) => field.private && !(field.kind === "scalar" && field.type === "password"),
  );
  return ctx.as({ ...ctx.actor, privateFields: new Set(shown) });
}

/** The to-many relations of a document itself, which may hold thousands of links. */
export function linkLists(type: ContentType): Field[] {
  return type.attributes.filter(
    (field) => (field.kind === "morph" || (field.kind === "link" && !field.media)) && field.many,
  );
}

function optionsFor(ctx: Context, field: NestedField): unknown {
  const optionsOf = (shape: Shape): Dictionary =>
    shape.kind === "component" ? { populate: everythingIn(ctx, shape) } : outlineOf(shape);
  const shapes = alternativesOf(ctx, field);
  if (shapes) return { on: Object.fromEntries(shapes.map((shape) => [shape.uid, optionsOf(shape)])) };
  if (field.kind === "localizations") return { fields: ["locale"] };
  if (field.kind === "link") return field.media ? true : outlineOf(field.target);
  return field.kind === "component" && field.components.map(optionsOf)[0];
}

/** Populates all that a form edits: components at any depth, files, and the names of linked documents. */
export function everythingIn(ctx: Context, shape: Shape): Dictionary {
  const nested = [...shape.fields.values()].filter(isNested).filter((field) => isReadable(ctx, field));
  return Object.fromEntries(nested.map((field) => [field.name, optionsFor(ctx, field)]));
}
