import _ from "lodash";
import { isDictionary, type Actor, type ContentType, type Dictionary } from "@/lib/cms";
import type { App } from "../app";
import { isEngineError } from "../packages/errors";
import { offering } from "../unsupported";
import { actions, type Action } from "./actions";
import { operate } from "./operate";

/**
 * A core controller's mark on its parameters. It survives a custom service that spreads them, and
 * has the engine check the caller's rights as it does on a route without project code.
 */
export const CALLER = Symbol("caller");

export type ServiceParams = Dictionary & { [CALLER]?: { uid: string; actor: Actor } };
type DocumentService = Record<Action, (params?: ServiceParams) => Promise<unknown>>;

const ON_VERSIONS: Action[] = ["delete", "publish", "unpublish", "discardDraft"];

export function typeNamed({ scopes }: App, uid: string): ContentType {
  const type = scopes.context.model.types.get(uid);
  if (type) return type;
  const advice = uid.startsWith("admin::") ? " Staff are managed with `masthead user`." : "";
  throw new Error(`There is no content type ${uid}.${advice}`);
}

async function call(app: App, uid: string, action: Action, given: unknown): Promise<unknown> {
  if (!isDictionary(given))
    throw new Error(`strapi.documents().${action} takes one object, such as { documentId, populate }.`);
  const { [CALLER]: caller, ...params } = given as ServiceParams;
  const actor = caller?.uid === uid ? caller.actor : undefined;
  try {
    const type = typeNamed(app, uid);
    return await operate(app, {
      type,
      action,
      actor,
      params: { ...params, status: params.status || "draft" },
    });
  } catch (error) {
    if (!isEngineError(error) || error.name !== "NotFoundError") throw error;
    return ON_VERSIONS.includes(action) ? { documentId: params.documentId, entries: [] } : null;
  }
}

/** `strapi.documents(uid)`: drafts unless `status` says otherwise, and null for what is not there. */
export function documentService(app: App, uid: string): DocumentService {
  const service = _.mapValues(
    actions,
    (_execute, action) => (params?: unknown) => call(app, uid, action as Action, params ?? {}),
  );
  return offering("strapi.documents()", service, {
    clone: "Read the document with findOne, and pass its fields to create.",
    deleteMany: "Use strapi.db.query(uid).deleteMany.",
    updateMany: "Use strapi.db.query(uid).updateMany.",
  });
}
