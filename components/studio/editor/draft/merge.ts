import type { FieldModel, StudioModel } from "@/lib/client";
import { isSame, isSameItem } from "./compare";
import { componentOf, itemsIn, linksIn, type Item, type Link, type Value } from "./values";

export type Side = "mine" | "theirs";

/** Two versions, and the one that both were made from. */
interface Versions<T> extends Record<Side, T> {
  base: T;
}

function mapVersions<T, U>({ base, mine, theirs }: Versions<T>, map: (version: T) => U): Versions<U> {
  return { base: map(base), mine: map(mine), theirs: map(theirs) };
}

function isReordered(base: string[], ids: string[]): boolean {
  const [had, has] = [new Set(base), new Set(ids)];
  return base.filter((id) => has.has(id)).join() !== ids.filter((id) => had.has(id)).join();
}

/** Every id of either side, in the order of the side that moved them. */
function mergeOrder({ base, mine, theirs }: Versions<string[]>, winner: Side): string[] {
  const followsMine = isReordered(base, mine) && (winner === "mine" || !isReordered(base, theirs));
  const [order, other] = followsMine ? [[...mine], theirs] : [[...theirs], mine];
  const placed = new Set(order);
  other.forEach((id, index) => {
    if (!placed.has(id)) order.splice(order.indexOf(other[index - 1] ?? "") + 1, 0, id);
  });
  return order;
}

function mergeLists<T>(
  lists: Versions<T[]>,
  winner: Side,
  idOf: (entry: T) => string,
  mergeEntry: (entry: Versions<T | undefined>) => T | undefined,
): T[] {
  const byId = mapVersions(lists, (list) => new Map(list.map((entry) => [idOf(entry), entry])));
  const order = mergeOrder(
    mapVersions(byId, (entries) => [...entries.keys()]),
    winner,
  );
  return order.flatMap((id) => mergeEntry(mapVersions(byId, (entries) => entries.get(id))) ?? []);
}

function mergeLink({ base, mine, theirs }: Versions<Link | undefined>): Link | undefined {
  return base ? mine && theirs : (mine ?? theirs);
}

function mergeItem(model: StudioModel, item: Versions<Item | undefined>, winner: Side): Item | undefined {
  const { base, mine, theirs } = item;
  const remaining = mine ?? theirs;
  if (!base || !remaining) return remaining;
  // Removing an item that the other side has edited is a clash.
  if (!mine || !theirs) return isSameItem(model, base, remaining) ? undefined : item[winner];
  const values = componentOf(model, mine.uid).fields.map((field) => {
    const versions = mapVersions({ base, mine, theirs }, (version) => version.values[field.name] ?? null);
    return [field.name, merge(model, field, versions, winner)] as const;
  });
  return { ...theirs, values: Object.fromEntries(values) };
}

/**
 * Both sides' changes to a field, down to each link and each field of a component. Where they changed the
 * same thing, `winner` prevails: so the two sides clash exactly when the result depends on the winner.
 */
export function merge(model: StudioModel, field: FieldModel, value: Versions<Value>, winner: Side): Value {
  const { base, mine, theirs } = value;
  if (isSame(model, field, mine, base) || isSame(model, field, mine, theirs)) return theirs;
  if (isSame(model, field, theirs, base)) return mine;
  if (field.kind === "scalar") return value[winner];
  const merged =
    field.kind === "component"
      ? mergeLists(
          mapVersions(value, itemsIn),
          winner,
          ({ key }) => key,
          (item) => mergeItem(model, item, winner),
        )
      : mergeLists(mapVersions(value, linksIn), winner, ({ documentId }) => documentId, mergeLink);
  if (field.many) return merged;
  const keys = new Set([base, mine, theirs].map((items) => itemsIn(items)[0]?.key));
  return field.kind === "component" && keys.size === 1 ? merged : value[winner];
}
