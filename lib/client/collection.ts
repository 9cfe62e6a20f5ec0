import type { Binned } from "./content";
import type { EntryQuery, ListQuery, Page } from "./query";
import { orNull, type Send } from "./transport";

/** A relation takes document ids, or `{ connect, disconnect }`; a media field takes a file's `id`. */
export type Data = Record<string, unknown>;

export interface CollectionClient<T> {
  find(query?: ListQuery): Promise<Page<T>>;
  count(query?: Pick<ListQuery, "filters" | "status" | "publicationFilter" | "_q">): Promise<number>;
  findOne(documentId: string, query?: EntryQuery): Promise<T | null>;
  create(data: Data, query?: EntryQuery): Promise<T>;
  /** With `ifRevision`, fails with 412 if the document has been saved since that revision. */
  update(documentId: string, data: Data, query?: EntryQuery & { ifRevision?: number }): Promise<T>;
  publish(documentId: string, query?: EntryQuery): Promise<T>;
  unpublish(documentId: string, query?: EntryQuery): Promise<T>;
  /** Puts the published version back in place of the draft. */
  discardDraft(documentId: string, query?: EntryQuery): Promise<T>;
  moveToBin(documentId: string): Promise<Binned<T>>;
  findInBin(query?: ListQuery): Promise<Page<Binned<T>>>;
  /** Fails with 409 if a unique value has been taken meanwhile; `data` gives it another. */
  restore(documentId: string, data?: Data): Promise<T>;
  purge(documentId: string): Promise<void>;
  /** Answers how many were purged. `before` spares whatever was binned after that time. */
  emptyBin(query?: { before?: string }): Promise<number>;
}

const TOTAL_ONLY = { fields: ["id"], pagination: { pageSize: 1 } };

export function createCollectionClient<T>(send: Send, plural: string): CollectionClient<T> {
  const list = `/${plural}`;
  const one = (documentId: string): string => `${list}/${encodeURIComponent(documentId)}`;
  const dataOf = async <D>(...call: Parameters<Send>): Promise<D> => (await send<{ data: D }>(...call)).data;

  return {
    find: (query) => send("GET", list, { query }),
    count: async (query) =>
      (await send<Page<T>>("GET", list, { query: { ...query, ...TOTAL_ONLY } })).meta.pagination.total,
    findOne: (documentId, query) => orNull(dataOf("GET", one(documentId), { query })),
    create: (data, query) => dataOf("POST", list, { query, body: { data } }),
    update: (documentId, data, { ifRevision, ...query } = {}) =>
      dataOf("PUT", one(documentId), {
        query,
        body: { data },
        headers: ifRevision === undefined ? {} : { "If-Match": `"${ifRevision}"` },
      }),
    publish: (documentId, query) => dataOf("PUT", `${one(documentId)}/publish`, { query }),
    unpublish: (documentId, query) => dataOf("PUT", `${one(documentId)}/unpublish`, { query }),
    discardDraft: (documentId, query) => dataOf("PUT", `${one(documentId)}/discard-draft`, { query }),
    moveToBin: (documentId) => dataOf("PUT", `${one(documentId)}/soft-delete`),
    findInBin: (query) => send("GET", `${list}/bin`, { query }),
    restore: (documentId, data) =>
      dataOf("PUT", `${list}/bin/${encodeURIComponent(documentId)}/recover`, { body: data && { data } }),
    purge: (documentId) => send("DELETE", `${one(documentId)}/permanent-delete`),
    emptyBin: async (query) =>
      (await dataOf<{ count: number }>("DELETE", `${list}/bin/empty`, { query })).count,
  };
}
