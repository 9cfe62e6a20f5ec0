import {
  asList,
  FILE_UID,
  invalidKey,
  isDictionary,
  isReachable,
  isReadable,
  reachOf,
  shapeOfValue,
  type Context,
  type Dictionary,
  type Field,
  type Shape,
} from "@/lib/cms";

/** Has the last word on each entry and component. Null leaves it out. */
type Screen = (shape: Shape, entry: Dictionary) => Dictionary | null;

function visibleValue(ctx: Context, field: Field, value: unknown, screen?: Screen): unknown {
  if (field.kind === "scalar" || field.kind === "virtual") return value;
  if (Array.isArray(value)) return value.flatMap((item) => visibleValue(ctx, field, item, screen) ?? []);
  const shape = isDictionary(value) && shapeOfValue(ctx.model, field, value);
  if (!shape) return value;
  const isClosed =
    field.kind === "morph" &&
    shape.kind !== "component" &&
    shape.uid !== FILE_UID &&
    !reachOf(ctx, shape, "find");
  return isClosed ? null : visibleTo(ctx, shape, value, screen);
}

/** A copy without private fields and relations that are closed to the caller. What code added stays. */
export function visibleTo(ctx: Context, shape: Shape, data: unknown, screen?: Screen): unknown {
  if (Array.isArray(data)) return data.map((item) => visibleTo(ctx, shape, item, screen));
  if (!isDictionary(data)) return data;
  const visible: Dictionary = {};
  for (const [name, value] of Object.entries(data)) {
    const field = shape.fields.get(name);
    if (!field) visible[name] = value;
    else if (isReadable(ctx, field)) visible[name] = visibleValue(ctx, field, value, screen);
  }
  return screen ? screen(shape, visible) : visible;
}

/** Refuses what the caller could not write by themselves, before it is mixed with what code writes. */
export function checkInput(ctx: Context, shape: Shape, data: Dictionary, place = "data"): void {
  for (const [name, value] of Object.entries(data)) {
    if (value === undefined || (shape.kind === "component" && ["id", "__component"].includes(name))) continue;
    const field = shape.attributes.find((attribute) => attribute.name === name);
    if (!field?.writable || !isReachable(ctx, field)) throw invalidKey(name, place);
    if (field.kind !== "component") continue;
    for (const [index, item] of asList(value).entries()) {
      const component = isDictionary(item) && shapeOfValue(ctx.model, field, item);
      const path = field.many ? `${place}.${name}.${index}` : `${place}.${name}`;
      if (component) checkInput(ctx, component, item, path);
    }
  }
}
