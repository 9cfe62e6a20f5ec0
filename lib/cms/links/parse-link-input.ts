import { invalid, invalidKey } from "../errors";
import { limits } from "../limits";
import { asList, isDictionary } from "../values";

/** A document as a caller names it: by document id or, as a number, by id. */
export interface Reference {
  key: string | number;
  locale?: string;
  /** The uid of its type, in a polymorphic relation. */
  type?: string;
  position?: { start: true } | { end: true } | { before: Reference } | { after: Reference };
}

interface LinkInput {
  set: Reference[] | null;
  connect: Reference[];
  disconnect: Reference[];
  /** `options: { strict: false }`. */
  lenient: boolean;
}

const KEYS = ["set", "connect", "disconnect", "options"];

function parsePosition(value: unknown, place: string): Reference["position"] {
  if (isDictionary(value)) {
    if (value.before !== undefined) return { before: parseReference(value.before, place) };
    if (value.after !== undefined) return { after: parseReference(value.after, place) };
    if (value.start) return { start: true };
    if (value.end) return { end: true };
  }
  throw invalid(`A position in ${place} must have one of start, end, before and after.`);
}

function parseReference(value: unknown, place: string): Reference {
  if (isDictionary(value)) {
    const { documentId, id, locale, position, __type: type } = value;
    const key = documentId ?? id;
    return {
      key: parseReference(isDictionary(key) ? null : key, place).key,
      ...(typeof locale === "string" && { locale }),
      ...(typeof type === "string" && { type }),
      ...(position !== undefined && { position: parsePosition(position, place) }),
    };
  }
  if (typeof value === "string" && /^[^\0]+$/.test(value))
    return { key: /^\d{1,15}$/.test(value) ? Number(value) : value };
  if (typeof value === "number" && Number.isSafeInteger(value)) return { key: value };
  throw invalid(`${place} takes document ids, or an object with connect, disconnect or set.`);
}

function parseList(value: unknown, place: string): Reference[] {
  const items = value === null || value === undefined ? [] : asList(value);
  if (items.length > limits.linksPerWrite)
    throw invalid(`One write names at most ${limits.linksPerWrite} links in ${place}.`);
  return items.map((item) => parseReference(item, place));
}

/** Reads every form that Strapi accepts for a relation or media field. */
export function parseLinkInput(value: unknown, place: string): LinkInput {
  if (!isDictionary(value) || "documentId" in value || "id" in value) {
    return { set: parseList(value, place), connect: [], disconnect: [], lenient: false };
  }
  const unknown = Object.keys(value).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw invalidKey(unknown, place);
  return {
    set: value.set === undefined ? null : parseList(value.set, place),
    connect: parseList(value.connect, place),
    disconnect: parseList(value.disconnect, place),
    lenient: isDictionary(value.options) && value.options.strict === false,
  };
}
