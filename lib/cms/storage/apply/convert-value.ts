import { isDeepStrictEqual } from "node:util";
import { textOfBlocks } from "../../fields/blocks";
import { constraintIssues } from "../../fields/constraints";
import { coerce, storageOf } from "../../fields/scalars";
import { toDateTime } from "../../fields/temporal";
import { scalarField } from "../../schema/build-shape";
import type { ScalarType } from "../../schema/definition";

const FREE_TEXT: readonly ScalarType[] = ["string", "text", "richtext"];

/** A type, with the values that it allows if it is an enumeration. */
export interface Target {
  type: ScalarType;
  enum?: string[] | undefined;
}

function paragraphsOf(text: string): unknown[] {
  return text.split("\n").map((line) => ({ type: "paragraph", children: [{ type: "text", text: line }] }));
}

/** Only plain paragraphs have a text that says all that they hold. */
function plainTextOf(blocks: unknown[]): string | undefined {
  const text = blocks.map((block) => textOfBlocks([block]).slice(0, -1)).join("\n");
  return blocks.length === 0 || isDeepStrictEqual(paragraphsOf(text), blocks) ? text : undefined;
}

/** Text that spells an object or a list becomes one, if no digit or key is lost by it. */
function jsonOf(text: string): unknown {
  const compact = (json: string): string => json.replaceAll(/\s/g, "");
  try {
    const parsed: unknown = /^\s*[[{]/.test(text) ? JSON.parse(text) : text;
    return compact(JSON.stringify(parsed)) === compact(text) ? parsed : text;
  } catch {
    return text;
  }
}

function fromText(text: string, type: ScalarType): unknown {
  if (type === "json") return jsonOf(text);
  if (FREE_TEXT.includes(type) || type === "email" || type === "uid") return text;
  if (text === "") return null;
  if (type === "blocks") return paragraphsOf(text);

  const value = coerce(type, text);
  if (value === undefined || type === "enumeration" || type === "boolean") return value;
  if (storageOf(type) !== "text") {
    // 19.90 is 19.9, but 007 is not 7.
    return String(value) === text.replace(/^(-?\d+)(?:\.0+|(\.\d*[1-9])0+)$/, "$1$2") ? value : undefined;
  }
  const isFinerThanStored = /\.\d{3}\d*[1-9]/.test(text);
  if (isFinerThanStored || (type !== "time" && !/^\d{4}-/.test(text))) return undefined;
  return type !== "date" || toDateTime(value) === toDateTime(text) ? value : undefined;
}

function textOf(value: unknown, from: ScalarType, to: ScalarType): string | undefined {
  if (from === "blocks") return plainTextOf(value as unknown[]);
  if (typeof value === "object") return JSON.stringify(value);
  return String(typeof value === "boolean" && storageOf(to) !== "text" ? Number(value) : value);
}

function convert(value: unknown, from: ScalarType, to: ScalarType): unknown {
  // A hash is no password, and a password that has been readable is no secret.
  if (from === "password" || to === "password") return undefined;
  if (to === "json" && (typeof value !== "string" || from === "biginteger")) return value;
  if (to === "blocks" && Array.isArray(value)) return value;
  const text = textOf(value, from, to);
  return text === undefined ? undefined : fromText(text, to);
}

/** A value as the API gives it, in another type; undefined if that would lose any of it. */
export function convertValue(value: unknown, from: ScalarType, to: Target): unknown {
  if (value === null) return null;
  const converted = convert(value, from, to.type);
  if (converted === undefined) return undefined;
  const field = scalarField("value", { type: to.type, enum: to.enum });
  return constraintIssues(field, converted, [], true).length === 0 ? converted : undefined;
}
