import _ from "lodash";
import { isDictionary, notFound, type Dictionary, type Documents, type Entry, type Params } from "@/lib/cms";
import { isEngineError } from "../packages/errors";
import { alsoWhere, engineParams, storable } from "./params";

/** Does one action, with the parameters and the answer that it has in Strapi. */
export type Execute = (documents: Documents, params: Dictionary) => Promise<unknown>;

/** What the actions on all of a document's translations answer. */
export interface Versions {
  documentId: unknown;
  entries: Entry[];
}

export function firstEntryOf(result: unknown): unknown {
  return isDictionary(result) && Array.isArray(result.entries) && !("id" in result)
    ? result.entries[0]
    : result;
}

/** To the engine, no id means any document, which is right only for a single type. */
function idIn({ type }: Documents, { documentId }: Dictionary): string | null {
  if (!_.isNil(documentId)) return String(documentId);
  if (type.kind === "singleType") return null;
  throw notFound();
}

export function writeParams({ type }: Documents, params: Dictionary): Params {
  return {
    ...engineParams(type, params),
    ..._.pick(params, "ifRevision", "occasion", "timestamps", "keptId"),
    data: storable(type, params.data),
  };
}

async function localesIn(documents: Documents, params: Dictionary): Promise<unknown[]> {
  const { locale, documentId } = params;
  if (locale !== "*" && !Array.isArray(locale)) return [locale];
  const all = alsoWhere({ locale, status: "draft", fields: ["id"] }, documentId ? { documentId } : {});
  const fields = documents.type.localized ? ["locale"] : ["id"];
  const found = await documents.findMany(engineParams(documents.type, { ...all, fields }));
  return found.map((entry) => entry.locale);
}

function inEachLocale(
  act: (documents: Documents, id: string | null, params: Dictionary) => Promise<Entry | null>,
): Execute {
  return async (documents, params): Promise<Versions> => {
    const id = idIn(documents, params);
    const entries: Entry[] = [];
    for (const locale of await localesIn(documents, params)) {
      const entry = await act(documents, id, { ...params, locale });
      if (entry) entries.push(entry);
    }
    if (entries.length === 0) throw notFound();
    return { documentId: entries[0]?.documentId, entries };
  };
}

/** A translation that `filters` spare must not keep the others out of the bin. */
function skipSpared(error: unknown): null {
  if (isEngineError(error) && error.name === "NotFoundError") return null;
  throw error;
}

const findMany = (documents: Documents, params: Dictionary): Promise<Entry[]> =>
  documents.findMany(engineParams(documents.type, params));

const findOne: Execute = async (documents, params) =>
  documents.findOne(idIn(documents, params), engineParams(documents.type, params));

export const actions = {
  findMany,
  findOne,
  findFirst: async (documents, params) =>
    documents.type.kind === "singleType"
      ? findOne(documents, params)
      : ((await findMany(documents, { ...params, limit: 1 }))[0] ?? null),
  count: (documents, params) => documents.count(engineParams(documents.type, params)),
  create: (documents, params) => documents.create(writeParams(documents, params)),
  update: async (documents, params) =>
    documents.update(idIn(documents, params), writeParams(documents, params)),
  delete: inEachLocale((documents, id, params) =>
    documents.moveToBin(id, engineParams(documents.type, _.omit(params, "status"))).catch(skipSpared),
  ),
  publish: inEachLocale((documents, id, params) => {
    const { data, ...rest } = writeParams(documents, { ...params, status: "published" });
    // A hook may have something to store as the document goes live.
    return documents.publish(id, rest, data as Dictionary);
  }),
  unpublish: inEachLocale((documents, id, params) =>
    documents.unpublish(id, engineParams(documents.type, params)),
  ),
  discardDraft: inEachLocale((documents, id, params) =>
    documents.discardDraft(id, {
      ...engineParams(documents.type, params),
      ifRevision: params.ifRevision as number[] | undefined,
    }),
  ),
  restore: async (documents, params) =>
    documents.restore(idIn(documents, params), writeParams(documents, params)),
  purge: async (documents, params) =>
    documents.purge(idIn(documents, params), engineParams(documents.type, params)),
} satisfies Record<string, Execute>;

export type Action = keyof typeof actions;

export function isRead(action: Action): boolean {
  return action.startsWith("find") || action === "count";
}
