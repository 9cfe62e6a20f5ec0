import { seesEveryField, type Actor } from "../access/actor";
import type { Context } from "../context";
import type { Shape } from "../schema/model";
import { isDictionary, type Dictionary } from "../values";
import { parseFilter } from "./parse-filter";
import { parseSelection } from "./parse-selection";
import type { Selection } from "./query";

const MOST_KEPT = 100;
const LONGEST_KEY = 10_000;

const known = new WeakMap<Shape, Map<string, Selection>>();

/** True if JSON spells it exactly, and it holds no filter, whose values differ from one request to the next. */
function isPlain(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isPlain);
  if (isDictionary(value)) return !("filters" in value) && Object.values(value).every(isPlain);
  return typeof value === "string" || typeof value === "boolean";
}

/** All of an actor that decides which fields it may name. The rights are in the key, so none can be out of date. */
function sightOf(actor: Actor): unknown[] {
  return [seesEveryField(actor), actor.role, [...actor.permissions], [...(actor.editedRights ?? [])]];
}

/**
 * `parseSelection`, which reads `fields`, `sort` and `populate` once for each way of asking and set of rights.
 * Their parts are then the same objects each time, so whatever is compiled from them can be kept too.
 */
export function selectionFor(ctx: Context, shape: Shape, params: Dictionary): Selection {
  const asked = [params.fields ?? [], params.sort ?? [], params.populate ?? []];
  const key = !ctx.actor.privateFields && isPlain(asked) && JSON.stringify([asked, sightOf(ctx.actor)]);
  if (!key || key.length > LONGEST_KEY) return parseSelection(ctx, shape, params);

  let ofShape = known.get(shape);
  const found = ofShape?.get(key);
  if (found) return { ...found, filter: parseFilter(ctx, shape, params.filters) };

  const selection = parseSelection(ctx, shape, params);
  if (!ofShape) known.set(shape, (ofShape = new Map()));
  if (ofShape.size >= MOST_KEPT) ofShape.delete(ofShape.keys().next().value as string);
  ofShape.set(key, { ...selection, filter: null });
  return selection;
}
