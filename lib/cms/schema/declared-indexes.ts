import type { Attribute, ScalarType } from "./definition";
import type { ContentType, DeclaredIndex } from "./model";

const TIMES = ["createdAt", "updatedAt", "publishedAt"];
const UNINDEXED = ["text", "richtext", "blocks", "json", "password", "virtual", "component", "dynamiczone"];

export function isIndexable(type: ScalarType): boolean {
  return !UNINDEXED.includes(type);
}

function parseKey(key: string): { name: string; descending: boolean } {
  return { name: key.replace(/:(asc|desc)$/, ""), descending: key.endsWith(":desc") };
}

export function indexFault(
  keys: readonly string[],
  attributes: Record<string, Attribute>,
): string | undefined {
  const names = keys.map((key) => parseKey(key).name);
  if (new Set(names).size < names.length) return `${names.join(", ")} names a field twice`;
  for (const name of names.filter((one) => !TIMES.includes(one))) {
    const type = Object.hasOwn(attributes, name) ? attributes[name]?.type : undefined;
    if (!type) return `the field ${name} does not exist`;
    if (type === "relation" || type === "media") return `${name} is a link, and every link has its indexes`;
    if (UNINDEXED.includes(type)) return `${name} is of the type ${type}, which cannot be indexed`;
  }
  return undefined;
}

export function declaredIndex(type: ContentType, keys: readonly string[]): DeclaredIndex {
  return keys.map(parseKey).flatMap(({ name, descending }) => {
    const field = type.fields.get(name);
    return field?.kind === "scalar" ? { field, descending } : [];
  });
}
