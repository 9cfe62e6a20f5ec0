import _ from "lodash";
import { asList, Documents, isDictionary, type Dictionary, type Entry } from "@/lib/cms";
import type { App } from "../app";
import { offering } from "../unsupported";
import { firstEntryOf } from "./actions";
import { documentService, typeNamed } from "./document-service";
import { betweenHooks } from "./lifecycles";

function populateFrom(populate: unknown): unknown {
  if (populate === true) return "*";
  if (!isDictionary(populate)) return populate;
  return _.mapValues(populate, (inner) => (isDictionary(inner) ? selectionFrom(inner) : inner));
}

/** The Query Engine's words for a selection, in the Document Service's. */
function selectionFrom({ select, where, orderBy, populate, on, ...rest }: Dictionary): Dictionary {
  const renamed = {
    fields: select,
    filters: where,
    sort: orderBy,
    populate: populateFrom(populate),
    on: populateFrom(on),
  };
  return { ...rest, ..._.omitBy(renamed, _.isNil) };
}

function asksForPublished(where: unknown): boolean {
  if (!isDictionary(where)) return false;
  const { publishedAt: test, $and = [] } = where;
  const wantsNull =
    test === null || _.isMatch(Object(test), { $null: true }) || _.isMatch(Object(test), { $eq: null });
  return (test !== undefined && !wantsNull) || asList($and).some(asksForPublished);
}

/** Strapi would give a row for the draft and one for the published version; here each translation is one entry. */
function readParams({ offset, ...params }: Dictionary): Dictionary {
  const status = asksForPublished(params.where) ? "published" : "draft";
  return { status, locale: "*", start: offset, ...selectionFrom(params) };
}

/** The entries that `where` names, with their editorial state, and without setting off any hook. */
export function locate(app: App, uid: string, where: unknown, limit?: number): Promise<Entry[]> {
  const type = typeNamed(app, uid);
  const query = { filters: where, status: readParams({ where }).status, locale: "*", withEditorial: true };
  return app.scopes.use((ctx) =>
    new Documents(ctx, type).findMany({ ...query, ...(limit && { pagination: { limit } }) }),
  );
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

/** `strapi.db.query(uid)`, over the document service: it validates, keeps history and deletes into the bin. */
export function dbQuery(app: App, uid: string): object {
  const documents = documentService(app, uid);
  const findMany = (params: Dictionary = {}): Promise<unknown> => documents.findMany(readParams(params));
  const count = (params: Dictionary = {}): Promise<unknown> => documents.count(readParams(params));

  const onOne =
    (act: typeof updateEntry) =>
    async ({ where, ...params }: Dictionary = {}) => {
      if (_.isEmpty(where)) throw new Error("Give a where, or use updateMany or deleteMany.");
      return app.scopes.transaction(async () => {
        const [entry] = await locate(app, uid, where, 1);
        return entry ? act(app, uid, entry, selectionFrom(params)) : null;
      });
    };
  const inBulk =
    (hook: string, work: (params: Dictionary) => Promise<object>) =>
    (params: Dictionary = {}) =>
      app.scopes.transaction(() => betweenHooks(app, uid, hook, params, work));
  const onAll = (hook: string, act: typeof updateEntry) =>
    inBulk(hook, async ({ where, filters, data }) => {
      const entries = await locate(app, uid, where ?? filters);
      for (const entry of entries) await act(app, uid, entry, { data });
      return { count: entries.length };
    });

  const query = {
    findMany,
    count,
    findOne: (params: Dictionary = {}) => documents.findFirst(readParams(params)),
    findWithCount: (params?: Dictionary) => Promise.all([findMany(params), count(params)]),
    async findPage({ page = 1, pageSize = 10, ...params }: Dictionary = {}) {
      const [results, total] = [await findMany({ ...params, page, pageSize }), Number(await count(params))];
      const pagination = { page: Number(page), pageSize: Number(pageSize), total };
      return { results, pagination: { ...pagination, pageCount: Math.ceil(total / pagination.pageSize) } };
    },
    create: (params: Dictionary = {}) => createEntry(app, uid, selectionFrom(params)),
    update: onOne(updateEntry),
    delete: onOne(deleteEntry),
    createMany: inBulk("CreateMany", async ({ data }) => {
      const ids: number[] = [];
      for (const one of asList(data)) ids.push(((await createEntry(app, uid, { data: one })) as Entry).id);
      return { count: ids.length, ids };
    }),
    updateMany: onAll("UpdateMany", updateEntry),
    deleteMany: onAll("DeleteMany", deleteEntry),
  };
  return offering("strapi.db.query()", query, { load: "Use findOne with populate." });
}
