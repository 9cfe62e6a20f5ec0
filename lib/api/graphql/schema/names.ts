import camelCase from "lodash/camelCase.js";
import { isDictionary, type ContentType, type Field, type Shape } from "@/lib/cms";

// Strapi's names, to the letter: front ends have them in their queries and generated types.

function pascalCase(text: string): string {
  return camelCase(text).replace(/^./, (first) => first.toUpperCase());
}

function lowerFirst(text: string): string {
  return text.replace(/^./, (first) => first.toLowerCase());
}

function prefixOf({ uid }: ContentType): string {
  return pascalCase(/^plugin::([^.]+)/.exec(uid)?.[1] ?? "");
}

/** What the schema says under `path`, which may be a key that only Strapi reads. */
function written({ schema }: Shape, ...path: string[]): string | undefined {
  const value = path.reduce((outer, key) => (isDictionary(outer) ? outer[key] : undefined), schema);
  return typeof value === "string" ? value : undefined;
}

export function typeName(shape: Shape): string {
  if (shape.kind === "component") return pascalCase(`component_${shape.uid}`);
  return prefixOf(shape) + pascalCase(shape.singular);
}

export function pluralTypeName(type: ContentType): string {
  return prefixOf(type) + pascalCase(written(type, "info", "pluralName") ?? type.route);
}

export function queryNames(type: ContentType): { one: string; many: string } {
  return { one: lowerFirst(typeName(type)), many: lowerFirst(pluralTypeName(type)) };
}

export function enumName(shape: Shape, { name }: Field): string {
  return written(shape, "attributes", name, "enumName") ?? `ENUM_${typeName(shape)}_${name}`.toUpperCase();
}

export function zoneName(shape: Shape, { name }: Field): string {
  return `${typeName(shape)}${pascalCase(name)}DynamicZone`;
}

export function isName(text: string): boolean {
  return /^(?!__)[A-Za-z_]\w*$/.test(text);
}
