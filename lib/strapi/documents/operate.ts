import _ from "lodash";
import { Documents, type Actor, type ContentType, type Dictionary } from "@/lib/cms";
import type { App } from "../app";
import { actions, isRead, type Action, type Execute } from "./actions";
import { hasLifecycles, translationsOf, withLifecycles } from "./lifecycles";
import { ownParams } from "./params";

interface MiddlewareContext {
  uid: string;
  contentType: unknown;
  action: Action;
  params: Dictionary;
}

export type DocumentMiddleware = (context: MiddlewareContext, next: () => Promise<unknown>) => unknown;

interface Operation {
  type: ContentType;
  action: Action;
  params: Dictionary;
  /** Whose rights the engine checks. By default none: it is the project's own call. */
  actor?: Actor | undefined;
  execute?: Execute;
}

export function isHooked(app: App, uid: string, action: Action): boolean {
  return app.documentMiddleware.length > 0 || hasLifecycles(app, uid, action);
}

/** Middleware expects every write to name its document, and a single type's first to be a creation. */
async function contextOf(app: App, { type, action, params }: Operation): Promise<MiddlewareContext> {
  const context = { uid: type.uid, contentType: app.contentTypes[type.uid], action, params };
  const isUnnamed = type.kind === "singleType" && !params.documentId && !isRead(action);
  if (!isUnnamed || ["create", "restore", "purge"].includes(action)) return context;
  const [existing] = await translationsOf(app, type, null);
  if (existing) return { ...context, params: { ...params, documentId: existing.documentId } };
  return action === "update" ? { ...context, action: "create" } : context;
}

/** What the caller's address adds for middleware to read, such as a name for a deep `populate`. */
function extrasFor({ scopes, documentMiddleware }: App, { actor, params }: Operation): Dictionary {
  if (!actor || !scopes.exchange || documentMiddleware.length === 0) return {};
  return _.omit(ownParams(scopes.exchange.koa.query), Object.keys(params));
}

/**
 * One action on documents, whoever asked for it. As in Strapi, middleware is around the transaction,
 * so what it does after `next()` sees the write committed, and lifecycle hooks are inside it.
 */
export async function operate(app: App, operation: Operation): Promise<unknown> {
  const { scopes } = app;
  const { type, action, actor, execute = actions[action] } = operation;
  const inEngine = (params: Dictionary): Promise<unknown> =>
    scopes.use((ctx) =>
      execute(new Documents(actor ? ctx.as({ ...actor, trusted: true }) : ctx, type), params),
    );

  function perform(params: Dictionary): Promise<unknown> {
    const work = (): Promise<unknown> =>
      hasLifecycles(app, type.uid, action)
        ? withLifecycles(app, type, action, params, inEngine)
        : inEngine(params);
    return isRead(action) ? work() : scopes.transaction(work);
  }

  const extras = extrasFor(app, operation);
  const context = await contextOf(app, { ...operation, params: { ...extras, ...operation.params } });
  const from = async (index: number): Promise<unknown> => {
    const middleware = app.documentMiddleware[index];
    if (middleware) return middleware(context, () => from(index + 1));
    return perform(_.omit(context.params, Object.keys(extras)));
  };
  return scopes.use((ctx) => scopes.within(ctx, () => from(0)));
}
