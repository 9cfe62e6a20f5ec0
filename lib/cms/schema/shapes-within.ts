import type { Shape } from "./model";

/** A shape, and every component that it can hold at any depth. */
export function shapesWithin(outer: Shape): Shape[] {
  const found = new Set([outer]);
  for (const { attributes } of found)
    for (const field of attributes)
      if (field.kind === "component") field.components.forEach((one) => found.add(one));
  return [...found];
}
