import { isDeepStrictEqual } from "node:util";
import { isEditorial } from "../history/versioned";
import type { Shape } from "../schema/model";
import { toData, type Content } from "./content";

/** The names of the editorial fields in which two contents differ. */
export function changedFields(shape: Shape, before: Content, after: Content): string[] {
  const [old, current] = [toData(shape, before, isEditorial), toData(shape, after, isEditorial)];
  return Object.keys(current).filter((name) => !isDeepStrictEqual(old[name], current[name]));
}
