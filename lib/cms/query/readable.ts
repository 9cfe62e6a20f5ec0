import { seesEveryField } from "../access/actor";
import { may } from "../access/rights";
import type { Context } from "../context";
import { invalidKey } from "../errors";
import { FILE_UID, type Field, type NestedField, type ScalarField, type Shape } from "../schema/model";
import type { Step } from "./query";

/** Files come with whatever shows them; any other related type must itself be open to the caller. */
export function isReachable(ctx: Context, field: Field): boolean {
  return (
    field.kind !== "link" ||
    field.media !== null ||
    seesEveryField(ctx.actor) ||
    may(ctx, field.target, "find")
  );
}

export function isClosedRelation(ctx: Context, field: Field | undefined): boolean {
  return field !== undefined && !field.private && !isReachable(ctx, field);
}

export function isReadable(ctx: Context, field: Field): boolean {
  return (
    (!field.private || seesEveryField(ctx.actor) || ctx.actor.privateFields?.has(field) === true) &&
    isReachable(ctx, field)
  );
}

/** Every name in a query passes through here, which is what keeps private fields private. */
export function readableField(ctx: Context, shape: Shape, name: string, parameter: string): Field {
  const field = shape.fields.get(name);
  if (!field || !isReadable(ctx, field)) throw invalidKey(name, parameter);
  return field;
}

/** The shapes that a dynamic zone or polymorphic relation may hold; null for a field of one shape. */
export function alternativesOf(ctx: Context, field: NestedField): Shape[] | null {
  if (field.kind === "morph")
    return field.targets.filter((type) => type.uid === FILE_UID || may(ctx, type, "find"));
  return field.kind === "component" && field.zone ? field.components : null;
}

/** No path leads through a field that holds many shapes, nor to one that is not stored. */
export function stepInto(from: Shape, field: Exclude<Field, ScalarField>, parameter: string): Step {
  if (field.kind === "virtual" || field.kind === "morph") throw invalidKey(field.name, parameter);
  const to = field.kind === "component" ? !field.zone && field.components[0] : field.target;
  if (!to) throw invalidKey(field.name, parameter);
  return { from, field, to };
}
