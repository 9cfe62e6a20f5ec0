import { may } from "../access/rights";
import type { Context } from "../context";
import { invalidKey } from "../errors";
import type { Field, NestedField, Shape } from "../schema/model";
import type { Step } from "./query";

/** Files come with whatever shows them; any other related type must itself be open to the caller. */
export function isReachable(ctx: Context, field: Field): boolean {
  return field.kind !== "link" || field.media !== null || may(ctx, field.target, "find");
}

export function isReadable(ctx: Context, field: Field): boolean {
  return (!field.private || ctx.actor.kind === "system") && isReachable(ctx, field);
}

/** Every name in a query passes through here, which is what keeps private fields private. */
export function readableField(ctx: Context, shape: Shape, name: string, parameter: string): Field {
  const field = shape.fields.get(name);
  if (!field || !isReadable(ctx, field)) throw invalidKey(name, parameter);
  return field;
}

/** A dynamic zone holds many shapes, so no path leads through it. */
export function stepInto(from: Shape, field: NestedField, parameter: string): Step {
  const to = field.kind === "component" ? !field.zone && field.components[0] : field.target;
  if (!to) throw invalidKey(field.name, parameter);
  return { from, field, to };
}
