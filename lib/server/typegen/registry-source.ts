import { isDictionary, type Dictionary, type Model, type Shape } from "@/lib/cms";
import { describeShape } from "./describe-shape";

export const HEADING =
  "// Written by `masthead types`. Run it again when a schema changes; edits here are lost.";

// An ambient declaration wins over an installed package, so a project needs no entry in `paths`.
const STRAPI_MODULES = `declare module "@strapi/strapi" {
  export * from "masthead-cms/strapi";
}

declare module "@strapi/utils" {
  export * from "masthead-cms/strapi/utils";
}

declare var strapi: import("masthead-cms/strapi").Core.Strapi;`;

/** The registry, its schemas and their attributes each take a line for every member. */
const BROKEN_LEVELS = 3;

function members(object: Dictionary, level: number): string[] {
  return Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const name = /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
      return `${name}: ${literalType(value, level === 1 && key !== "attributes" ? BROKEN_LEVELS : level + 1)}`;
    });
}

/** The type whose only value is this JSON. */
function literalType(value: unknown, level: number): string {
  if (Array.isArray(value)) return `[${value.map((item) => literalType(item, BROKEN_LEVELS)).join(", ")}]`;
  if (!isDictionary(value)) return JSON.stringify(value);
  const parts = members(value, level);
  if (parts.length === 0) return "{}";
  if (level >= BROKEN_LEVELS) return `{ ${parts.join("; ")} }`;
  const indent = "  ".repeat(level);
  return `{\n${parts.map((part) => `${indent}  ${part};\n`).join("")}${indent}}`;
}

function registry(name: string, shapes: ReadonlyMap<string, Shape>): string {
  const sorted = [...shapes.values()].toSorted((a, b) => (a.uid < b.uid ? -1 : 1));
  const schemas = Object.fromEntries(sorted.map((shape) => [shape.uid, describeShape(shape)]));
  return `interface ${name} ${literalType(schemas, 0)}`;
}

/** A declaration file that fills in the global interfaces from which `lib/client/model` derives every type. */
export function registrySource(model: Model, { asStrapi }: { asStrapi: boolean }): string {
  const parts = [
    `${HEADING}\n/* eslint-disable */`,
    registry("MastheadContentTypes", model.types),
    registry("MastheadComponents", model.components),
    ...(asStrapi ? [STRAPI_MODULES] : []),
  ];
  return `${parts.join("\n\n")}\n`;
}
