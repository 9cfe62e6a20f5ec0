import { basename } from "node:path";
import { isDictionary, toSlug, type Dictionary, type Field } from "@/lib/cms";
import { slugFieldOf } from "../../load/related";
import type { LinkField } from "../rows/references";

/** The one word from which an import makes the same link, if there is one. */
function wordFor({ media, target }: LinkField, item: Dictionary): unknown {
  if (media)
    return !item.alternativeText && !item.caption && basename(String(item.url)) === item.name && item.url;
  const { titleField, drafts } = target;
  const [name, slugField] = [item[titleField?.name ?? ""], slugFieldOf(target)];
  const isKnownByName = titleField?.unique !== "none" && !drafts && typeof name === "string";
  return isKnownByName && (!slugField || item[slugField] === toSlug(name)) && name;
}

function linksCell(field: LinkField, value: unknown): string {
  const words = [value]
    .flat()
    .filter(isDictionary)
    .map((item) => wordFor(field, item));
  const isPlain = (word: unknown): boolean =>
    typeof word === "string" &&
    /^[^\s[{]/.test(word) &&
    !(field.many ? /[,;|\r\n]|\s$/ : /[\r\n]|\s$/).test(word);
  return words.every(isPlain) ? words.join(", ") : JSON.stringify(value);
}

/** What a spreadsheet can show plainly is written so, and the rest as JSON. */
export function cellOf(field: Field | undefined, value: unknown): unknown {
  if (value === null || (Array.isArray(value) && value.length === 0 && field?.kind !== "scalar")) return null;
  if (field?.kind === "link") return linksCell(field, value);
  const type = field?.kind === "scalar" ? field.type : undefined;
  if (type === "biginteger") return BigInt(String(value));
  return type === "json" || typeof value === "object" ? JSON.stringify(value) : value;
}
