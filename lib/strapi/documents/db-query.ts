import _ from "lodash";
import { asList, isDictionary, type Dictionary, type Entry } from "@/lib/cms";
import type { App } from "../app";
import { offering } from "../unsupported";
import { actOnOne, createEntry, deleteEntry, locate, statusFor, updateEntry } from "./by-where";
import { documentService } from "./document-service";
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

/** Strapi would give a row for the draft and one for the published version; here each translation is one entry. */
function readParams({ offset, ...params }: Dictionary): Dictionary {
  return { status: statusFor(params.where), locale: "*", start: offset, ...selectionFrom(params) };
}

/** `strapi.db.query(uid)`, over the document service: it validates, keeps history and deletes into the bin. */
export function dbQuery(app: App, uid: string): object {
  const documents = documentService(app, uid);
  const findMany = async (params: Dictionary = {}): Promise<unknown> =>
    documents.findMany(readParams(params));
  const count = async (params: Dictionary = {}): Promise<unknown> => documents.count(readParams(params));

  const onOne =
    (act: typeof updateEntry) =>
    ({ where, ...params }: Dictionary = {}) =>
      actOnOne(app, uid, where, (entry) => act(app, uid, entry, selectionFrom(params)));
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
    findOne: async (params: Dictionary = {}) => documents.findFirst(readParams(params)),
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
