import { asList, isDictionary, type ContentType, type Dictionary } from "@/lib/cms";
import type { Audience } from "./audience";

export interface Sought {
  type: ContentType;
  /** A translation's number, or a document's id. */
  id: number | string;
  status: "draft" | "published";
  locale?: string | null | undefined;
  populate?: unknown;
  inBin?: boolean;
}

/**
 * Looks for one document in a list, as hearing of a type's changes amounts to listing it. Answers null if
 * the audience may list the type but does not get this one, and undefined if it may not.
 */
export async function lookUp(audience: Audience, sought: Sought): Promise<Dictionary | null | undefined> {
  const { type, id, status, locale, populate, inBin } = sought;
  const key = /^\d{1,15}$/.test(String(id)) ? "id" : "documentId";
  const isList = type.kind === "collectionType" || inBin;
  const data = await audience.read(inBin ? `${type.route}/bin` : type.route, {
    status,
    populate,
    locale: type.localized ? (locale ?? undefined) : undefined,
    ...(isList && { filters: { [key]: { $eq: id } } }),
  });
  if (data === undefined) return undefined;
  // A project's own controller may have ignored the filter.
  const entries = asList(data).filter(isDictionary);
  return entries.find((entry) => String(entry[key]) === String(id)) ?? null;
}

/** Whether the audience gets some version of a document. */
export async function mayRead(audience: Audience, type: ContentType, id: Sought["id"]): Promise<boolean> {
  const locale = type.kind === "collectionType" ? "*" : undefined;
  const find = (status: Sought["status"]) => lookUp(audience, { type, id, locale, status });
  return Boolean((await find("published")) ?? (await find("draft")));
}
