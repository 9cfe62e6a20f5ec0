import { shapeBehind, type Shape } from "@/lib/cms";

/** Strapi 3's names for what the engine adds. */
export const RENAMED = new Map([
  ["created_at", "createdAt"],
  ["updated_at", "updatedAt"],
  ["published_at", "publishedAt"],
  ["_id", "documentId"],
]);

export function isObjectId(value: unknown): boolean {
  return typeof value === "string" && /^[0-9a-f]{24}$/.test(value);
}

/** A field of the schema's own keeps its name. */
export function nameToday(shape: Shape | undefined, name: string): string {
  return shape?.fields.has(name) ? name : (RENAMED.get(name) ?? name);
}

/** A dotted path in today's names, and whether it leads to a field. */
export function fieldPathToday(
  root: Shape,
  path: string,
): { names: string[]; isField: boolean; isLink: boolean } {
  let shape: Shape | undefined = root;
  let [isField, isLink] = [false, false];
  const names = path.split(".").map((given) => {
    const name = nameToday(shape, given);
    const field = shape?.fields.get(name);
    [isField, isLink] = [field !== undefined, field?.kind === "link"];
    shape = shapeBehind(field);
    return name;
  });
  return { names, isField, isLink };
}
