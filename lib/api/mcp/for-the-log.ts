import { isDictionary, type Dictionary } from "@/lib/cms";

const MOST_NAMES = 30;
const LONGEST_NAME = 100;

/** The arguments that say what a call was about. Any other may hold content, and so a secret. */
const ADDRESSES = new Set([
  "uid",
  "documentId",
  "id",
  "locale",
  "status",
  "field",
  "field_name",
  "versionId",
  "name",
  "page",
  "pageSize",
]);

function clipped(text: string): string {
  return text.slice(0, LONGEST_NAME);
}

function summary(name: string, value: unknown): unknown {
  if (typeof value === "boolean" || value === null) return value;
  if (isDictionary(value)) return { keys: Object.keys(value).slice(0, MOST_NAMES).map(clipped) };
  if (Array.isArray(value)) return { items: value.length };
  if (ADDRESSES.has(name)) return typeof value === "string" ? clipped(value) : value;
  return name === "url" && URL.canParse(String(value)) ? clipped(new URL(String(value)).origin) : "[hidden]";
}

/** A call's arguments as the audit log keeps them: what it was about, and which fields it named, but no values. */
export function forTheLog(given: Dictionary): Dictionary {
  const entries = Object.entries(given).slice(0, MOST_NAMES);
  return Object.fromEntries(entries.map(([name, value]) => [clipped(name), summary(name, value)]));
}
