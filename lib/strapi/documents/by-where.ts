import _ from "lodash";
import { asList, Documents, isDictionary, type Dictionary, type Entry } from "@/lib/cms";
import type { App } from "../app";
import { firstEntryOf } from "./actions";
import { documentService, typeNamed } from "./document-service";

function asksForPublished(where: unknown): boolean {
  if (!isDictionary(where)) return false;
  const { publishedAt: test, $and = [] } = where;
  const wantsNull =
    test === null || _.isMatch(Object(test), { $null: true }) || _.isMatch(Object(test), { $eq: null });
  return (test !== undefined && !wantsNull) || asList($and).some(asksForPublished);
}

/** The engine skips an undefined condition, so `{ id: undefined }` would name every entry. Strapi refuses it too. */
function refuseUndefined(where: unknown, path = "where"): void {
  if (!Array.isArray(where) && !_.isPlainObject(where)) return;
  for (const [key, value] of Object.entries(where as object)) {
    if (value === undefined) throw new Error(`${path}.${key} is undefined. Leave it out, or give null.`);
    refuseUndefined(value, `${path}.${key}`);
  }
}

/** The version that a `where` asks for, once it has been checked. */
export function statusFor(where: unknown): "published" | "draft" {
  refuseUndefined(where);
  return asksForPublished(where) ? "published" : "draft";
}

/** The entries that `where` names, with their editorial state, and without setting off any hook. */
export function locate(app: App, uid: string, where: unknown, limit?: number): Promise<Entry[]> {
  const type = typeNamed(app, uid);
  const query = { filters: where, status: statusFor(where), locale: "*", withEditorial: true };
  return app.scopes.use((ctx) =>
    new Documents(ctx, type).findMany({ ...query, ...(limit && { pagination: { limit } }) }),
  );
}

/** Changes or bins the first entry that `where` names. Null if there is none. */
export async function actOnOne(
  app: App,
  uid: string,
  where: unknown,
  act: (entry: Entry) => Promise<unknown>,
): Promise<unknown> {
  if (_.isEmpty(where)) throw new Error("Give a where, or use updateMany or deleteMany.");
  return app.scopes.transaction(async () => {
    const [entry] = await locate(app, uid, where, 1);
    return entry ? act(entry) : null;
  });
}

/** An edit by id is live if the entry is, unless that would publish someone's pending changes with it. */
export async function updateEntry(app: App, uid: string, entry: Entry, params: Dictionary): Promise<unknown> {
  const documents = documentService(app, uid);
  const { publishedAt } = (params.data ?? {}) as Dictionary;
  const { state } = entry.editorial as Dictionary;
  const address = { documentId: entry.documentId, locale: entry.locale };
  const isLive = publishedAt === undefined ? state === "published" : publishedAt !== null;
  return app.scopes.transaction(async () => {
    if (publishedAt === null && state !== "draft" && typeNamed(app, uid).drafts)
      await documents.unpublish(address);
    return documents.update({ ...params, ...address, status: isLive ? "published" : "draft" });
  });
}

export function createEntry(app: App, uid: string, params: Dictionary): Promise<unknown> {
  const { publishedAt, locale } = (params.data ?? {}) as Dictionary;
  return documentService(app, uid).create({
    locale,
    ...params,
    status: publishedAt === null ? "draft" : "published",
  });
}

export async function deleteEntry(
  app: App,
  uid: string,
  entry: Entry,
  params: Dictionary = {},
): Promise<unknown> {
  const { documentId, locale } = entry;
  return firstEntryOf(await documentService(app, uid).delete({ ...params, documentId, locale })) ?? null;
}
