import type { ShapeModel, StudioModel } from "@/lib/client";
import { isSame } from "./compare";
import { merge } from "./merge";
import type { Value, Values } from "./values";

/** Changes that the server does not have, with what it takes to merge them into a later version. */
export interface Unsaved {
  edits: Values;
  /** What the edits were made to. */
  base: Values;
  /** What was sent without an answer. The server may hold it, which is then no one else's change. */
  sent: Values;
}

/** By field: what both sides started from, and the value if the other side prevails. */
export type Clashes = Record<string, { base: Value; theirs: Value }>;

/** Unsaved changes as edits of a later version. In a field that clashes, the edit is the writer's own side. */
export function mergeUnsaved(
  model: StudioModel,
  shape: ShapeModel,
  unsaved: Unsaved,
  latest: Values,
): { edits: Values; clashes: Clashes } {
  const edits: Values = {};
  const clashes: Clashes = {};
  for (const field of shape.fields.filter(({ name }) => name in unsaved.edits)) {
    const { name } = field;
    const [mine = null, theirs = null, origin = null] = [
      unsaved.edits[name],
      latest[name],
      unsaved.base[name],
    ];
    const base = name in unsaved.sent && isSame(model, field, unsaved.sent[name], theirs) ? theirs : origin;
    const ifMineWins = merge(model, field, { base, mine, theirs }, "mine");
    const ifTheirsWin = merge(model, field, { base, mine, theirs }, "theirs");
    if (!isSame(model, field, ifMineWins, theirs)) edits[name] = ifMineWins;
    if (name in edits && !isSame(model, field, ifMineWins, ifTheirsWin))
      clashes[name] = { base, theirs: ifTheirsWin };
  }
  return { edits, clashes };
}
