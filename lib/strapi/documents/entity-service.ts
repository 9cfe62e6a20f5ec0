import type { Dictionary, Entry } from "@/lib/cms";
import type { App } from "../app";
import { offering } from "../unsupported";
import { createEntry, deleteEntry, locate, updateEntry } from "./by-where";
import { documentService, typeNamed } from "./document-service";

/** `strapi.entityService`, which names entries by their numeric ids. */
export function entityService(app: App): object {
  const byId =
    (act: (app: App, uid: string, entry: Entry, params: Dictionary) => Promise<unknown>) =>
    async (uid: string, id: unknown, params: Dictionary = {}) => {
      const where = /^\d+$/.test(String(id)) ? { id } : { documentId: String(id) };
      const [entry] = await locate(app, uid, where, 1);
      return entry ? act(app, uid, entry, params) : null;
    };

  const service = {
    findMany: async (uid: string, params?: Dictionary) =>
      documentService(app, uid)[typeNamed(app, uid).kind === "singleType" ? "findFirst" : "findMany"](params),
    findOne: byId((_app, uid, { documentId, locale }, params) =>
      documentService(app, uid).findOne({ ...params, documentId, locale }),
    ),
    count: (uid: string, params?: Dictionary) => documentService(app, uid).count(params),
    create: (uid: string, params: Dictionary = {}) => createEntry(app, uid, params),
    update: byId(updateEntry),
    delete: byId(deleteEntry),
  };
  return offering("strapi.entityService", service, {
    decorate: "Use strapi.documents.use.",
    findPage: "Use strapi.db.query(uid).findPage.",
    load: "Use findOne with populate.",
  });
}
