import { isDictionary, toSlug, type ContentType, type Field } from "@/lib/cms";
import { ImportError } from "../../import-error";
import { slugFieldOf } from "../../load/related";
import type { Related } from "../../reader";
import { parseJson } from "../../text/stream-json";
import { withoutEnvelope } from "../formats/json";
import { isBlank, quoted, textOf } from "../formats/table";
import { listIn } from "../values/words";

export type LinkField = Field & { kind: "link" };

/** What a cell names: the items of a list, written as text or as JSON, with or without Strapi 4's `data`. */
export function itemsIn(cell: unknown, many: boolean): unknown[] {
  const parsed = typeof cell === "string" && /^\s*[[{]/.test(cell) ? (parseJson(cell) ?? cell) : cell;
  const value = isDictionary(parsed) && Object.keys(parsed).join() === "data" ? parsed.data : parsed;
  const items: unknown[] = typeof value === "string" && many ? listIn(value) : [value].flat();
  return items.filter((item) => !isBlank(item));
}

/** Objects of JSON, as opposed to a workbook's cells. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return isDictionary(value) && Object.getPrototypeOf(value) === Object.prototype;
}

function needsOnlyAName({ attributes, titleField }: ContentType): boolean {
  return attributes.every(
    (field) =>
      field === titleField ||
      !("rules" in field && field.rules.required) ||
      (field.kind === "scalar" && (field.rules.default !== undefined || field.type === "uid")),
  );
}

function referenceOf(target: ContentType, item: unknown): Related {
  if (!isObject(item)) {
    const text = textOf(item);
    return { name: text, ...(toSlug(text) === text && { slug: text }) };
  }
  const entry = withoutEnvelope(item);
  const text = (key = ""): string | undefined => textOf(entry[key]) || undefined;
  const [documentId, slug] = [text("documentId"), text(slugFieldOf(target))];
  const name = text(target.titleField?.name) ?? text("name") ?? text("title");
  if (documentId ?? name ?? slug) return { documentId, name, slug };
  throw new ImportError(`${quoted(item)} names no ${target.singular}. Give its name or slug.`);
}

/**
 * The entries that a cell links to. A missing one is made if a name is all that it needs, as with a tag. One of a
 * type with drafts is content in its own right, and is made only if the file has its document id.
 */
export function referencesIn(field: LinkField, cell: unknown, isDraft: boolean): Related[] {
  const { target, many, inverse, relation } = field;
  const canBeMade = !inverse && relation.source !== target && needsOnlyAName(target);
  return itemsIn(cell, many).map((item) => {
    const reference = referenceOf(target, item);
    const isMade = canBeMade && reference.name && (!target.drafts || reference.documentId);
    return isMade ? { ...reference, orCreate: {}, isDraft: isDraft && target.drafts } : reference;
  });
}
