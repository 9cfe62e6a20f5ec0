import { isDeepStrictEqual } from "node:util";
import type { Database } from "../database/database";
import { isEditorial } from "../history/versioned";
import type { Shape } from "../schema/model";
import { loadContent, toData, type Content, type Holder } from "./content";

/** The names of the editorial fields in which two contents differ. */
export function changedFields(shape: Shape, before: Content, after: Content): string[] {
  const [old, current] = [toData(shape, before, isEditorial), toData(shape, after, isEditorial)];
  return Object.keys(current).filter((name) => !isDeepStrictEqual(old[name], current[name]));
}

/** Whether two stored versions hold the same, in every field. */
export async function holdTheSame(db: Database, shape: Shape, a: Holder, b: Holder): Promise<boolean> {
  const dataOf = async (row: Holder): Promise<unknown> => toData(shape, await loadContent(db, shape, row));
  return isDeepStrictEqual(await dataOf(a), await dataOf(b));
}
