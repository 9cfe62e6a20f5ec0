import { Documents, type ContentType, type Dictionary, type Entry } from "@/lib/cms";
import type { App, Callable } from "../app";
import { firstEntryOf, isRead, type Action } from "./actions";

/** Hooks by name, for the types in `models` or for all; or one function that hears every event. */
export type Subscriber = (Dictionary & { models?: string[] }) | Callable;

/** A document and its draft are one thing here, so publishing is an update and never a creation. */
const hookOf: Partial<Record<Action, string>> = {
  findMany: "FindMany",
  findOne: "FindOne",
  findFirst: "FindOne",
  count: "Count",
  create: "Create",
  update: "Update",
  publish: "Update",
  unpublish: "Update",
  discardDraft: "Update",
  delete: "Delete",
};

function subscribersTo({ subscribers }: App, uid: string, hook: string): Subscriber[] {
  return [...subscribers].filter(
    (subscriber) =>
      typeof subscriber === "function" ||
      ((subscriber.models?.includes(uid) ?? true) &&
        (subscriber[`before${hook}`] ?? subscriber[`after${hook}`])),
  );
}

export function hasLifecycles(app: App, uid: string, action: Action): boolean {
  // An update may add a translation, which is a creation.
  const hooks = action === "update" ? ["Update", "Create"] : [hookOf[action]];
  return hooks.some((hook) => hook && subscribersTo(app, uid, hook).length > 0);
}

/** Runs `work` between the `before` and `after` hooks of one name, which may change `params` and the result. */
export async function betweenHooks<Result>(
  app: App,
  uid: string,
  hook: string,
  params: Dictionary,
  work: (params: Dictionary) => Promise<Result>,
): Promise<Result> {
  const listeners = subscribersTo(app, uid, hook).map((subscriber) => ({ subscriber, state: {} as unknown }));
  async function emit(action: string, outcome: Dictionary = {}): Promise<void> {
    for (const listener of listeners) {
      const { subscriber, state } = listener;
      const event = { action, model: app.contentTypes[uid], params, state, ...outcome };
      if (typeof subscriber === "function") await subscriber(event);
      else await (subscriber[action] as Callable | undefined)?.(event);
      listener.state = event.state;
      params = event.params;
    }
  }
  await emit(`before${hook}`);
  const result = await work(params);
  await emit(`after${hook}`, { result: firstEntryOf(result) });
  return result;
}

/** A document's translations, read without setting off any hook. */
export function translationsOf(app: App, type: ContentType, documentId: unknown): Promise<Entry[]> {
  const filters = type.kind === "singleType" ? {} : { documentId: String(documentId) };
  const fields = ["publishedAt", ...(type.localized ? ["locale"] : [])];
  return app.scopes.use((ctx) =>
    new Documents(ctx, type).findMany({ filters, fields, status: "draft", locale: "*" }),
  );
}

/** The hook that a write sets off, and what it is told. Null if there is no such document to write to. */
async function describeWrite(
  app: App,
  type: ContentType,
  action: Action,
  { documentId, status, data, locale: asked }: Dictionary,
): Promise<{ hook: string; told: Dictionary } | null> {
  const { settings, now } = app.scopes.context;
  const locale = asked || settings.locales[0];
  const translations = action === "create" ? [] : await translationsOf(app, type, documentId);
  const inAnyLocale = !type.localized || typeof locale !== "string" || locale === "*";
  const current = translations.find((entry) => inAnyLocale || entry.locale === locale);
  if (current && action === "delete") return { hook: "Delete", told: { where: { id: current.id } } };

  const publishes = action === "publish" || (data !== undefined && (status === "published" || !type.drafts));
  const stamps = { publishedAt: publishes ? now() : null, ...(type.localized && { locale }) };
  const told = { data: { ...(data as Dictionary), ...stamps, ...(!!documentId && { documentId }) } };
  if (current) return { hook: "Update", told: { ...told, where: { id: current.id } } };
  const creates =
    action === "create" || (action === "update" && (translations.length > 0 || type.kind === "singleType"));
  return creates ? { hook: "Create", told } : null;
}

/** Tells the hooks of an action in the words of Strapi's database layer, and takes up what they change. */
export async function withLifecycles(
  app: App,
  type: ContentType,
  action: Action,
  params: Dictionary,
  execute: (params: Dictionary) => Promise<unknown>,
): Promise<unknown> {
  const { fields: select, populate } = params;
  if (isRead(action)) {
    const where = {
      ...(params.filters as Dictionary),
      ...(!!params.documentId && { documentId: params.documentId }),
    };
    const told = { where, select, populate, orderBy: params.sort };
    return betweenHooks(app, type.uid, hookOf[action] ?? "", told, ({ where, select, populate, orderBy }) =>
      execute({ ...params, filters: where, fields: select, populate, sort: orderBy }),
    );
  }
  const write = await describeWrite(app, type, action, params);
  if (!write) return execute(params);
  return betweenHooks(
    app,
    type.uid,
    write.hook,
    { ...write.told, select, populate },
    ({ data, select, populate }) => execute({ ...params, data, fields: select, populate }),
  );
}
