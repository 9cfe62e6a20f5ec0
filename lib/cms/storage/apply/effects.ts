import { isDeepStrictEqual } from "node:util";
import { haveSameForm } from "../plan/form";
import {
  isRenamed,
  retires,
  returns,
  type FieldMove,
  type ShapeMove,
  type Transition,
} from "../plan/transition";
import { componentsOf } from "../stored-model";
import { switchesVersions } from "./switch-versions";

// Which of the costly steps a type needs, so that a small change to a large site stays quick.

function isReshaped(move: FieldMove): boolean {
  const { before, after } = move;
  return before !== null && (isRenamed(move) || !haveSameForm(before, after));
}

/** The field shows values that it did not show before. */
function showsMore(move: FieldMove): boolean {
  const { before, after } = move;
  const regainsItems =
    before?.kind === "items" &&
    after.kind === "items" &&
    after.components.some((uid) => before.retiredComponents.includes(uid));
  return returns(move) || regainsItems || move.reverses !== undefined;
}

function showsLess(move: FieldMove): boolean {
  const { before, after } = move;
  return retires(move) || isReshaped(move) || (after.kind === "items" && !isDeepStrictEqual(before, after));
}

/** The shape and every component that it holds, however deep. */
function withComponents(transition: Transition, shape: ShapeMove): ShapeMove[] {
  const reached = new Set([shape]);
  for (const { after } of reached) {
    const uids = after.fields.flatMap((field) => (field.kind === "items" ? componentsOf(field) : []));
    for (const other of transition) if (uids.includes(other.after.name)) reached.add(other);
  }
  return [...reached];
}

/** Its rows or columns change under its indexes, search index and unique keys. */
export function isDisturbed(shape: ShapeMove): boolean {
  const { before, after, fields } = shape;
  if (!before) return false;
  return (
    before.table !== after.table ||
    before.retired !== after.retired ||
    switchesVersions(shape) ||
    fields.some((field) => isReshaped(field) || showsMore(field))
  );
}

export function changesHistory(transition: Transition, type: ShapeMove): boolean {
  return withComponents(transition, type).some(
    (shape) => (shape !== type && isRenamed(shape)) || shape.fields.some(isReshaped),
  );
}

/** Among which drafts the difference from the published version may have come or gone. */
export function statesToRefresh(transition: Transition, type: ShapeMove): "all" | "modified" | null {
  const fields = withComponents(transition, type).flatMap((shape) => shape.fields);
  if (switchesVersions(type) || fields.some(showsMore)) return "all";
  return fields.some(showsLess) ? "modified" : null;
}
