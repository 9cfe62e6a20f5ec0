import { paginationOf, parsePaging, type Dictionary } from "@/lib/cms";
import type { App } from "../app";
import type { Versions } from "../documents/actions";
import { documentService, type ServiceParams } from "../documents/document-service";

interface Defaults {
  getFetchParams(params?: ServiceParams): ServiceParams;
}

function counted(deleted: unknown): Dictionary {
  return { deletedEntries: (deleted as Versions).entries.length };
}

/** What `createCoreService` extends. Unlike `strapi.documents`, it works on published versions by default. */
export function coreService(app: App, uid: string): object {
  const documents = documentService(app, uid);
  const defaults: Defaults = { getFetchParams: (params) => ({ status: "published", ...params }) };

  if (app.contentTypes[uid]?.kind === "singleType") {
    return {
      ...defaults,
      find(this: Defaults, params?: ServiceParams) {
        return documents.findFirst(this.getFetchParams(params));
      },
      createOrUpdate(this: Defaults, params?: ServiceParams) {
        return documents.update(this.getFetchParams(params));
      },
      async delete(this: Defaults, params?: ServiceParams) {
        return counted(await documents.delete(this.getFetchParams(params)));
      },
    };
  }
  return {
    ...defaults,
    async find(this: Defaults, params?: ServiceParams) {
      const { pagination, ...query } = this.getFetchParams(params);
      const { context } = app.scopes;
      const paging = parsePaging(context.as({ ...context.actor, trusted: false }), pagination);
      const results = await documents.findMany({ ...query, start: paging.offset, limit: paging.limit });
      const total = paging.withCount ? Number(await documents.count(query)) : undefined;
      return { results, pagination: paginationOf(paging, total) };
    },
    findOne(this: Defaults, documentId: unknown, params?: ServiceParams) {
      return documents.findOne({ ...this.getFetchParams(params), documentId });
    },
    create(this: Defaults, params?: ServiceParams) {
      return documents.create(this.getFetchParams(params));
    },
    update(this: Defaults, documentId: unknown, params?: ServiceParams) {
      return documents.update({ ...this.getFetchParams(params), documentId });
    },
    async delete(this: Defaults, documentId: unknown, params?: ServiceParams) {
      return counted(await documents.delete({ ...this.getFetchParams(params), documentId }));
    },
  };
}
