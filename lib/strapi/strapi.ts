import { join } from "node:path";
import _ from "lodash";
import type { Dictionary } from "@/lib/cms";
import { lookUp, type App, type Part } from "./app";
import { contentApi } from "./core/content-api";
import { APP } from "./core/factories";
import type { CronTasks } from "./cron";
import { createDb } from "./database";
import { dbQuery } from "./documents/db-query";
import { documentService } from "./documents/document-service";
import { entityService } from "./documents/entity-service";
import type { DocumentMiddleware } from "./documents/operate";
import type { Route, Router } from "./http/route";
import { createLog } from "./log";
import { serviceNamed } from "./plugins";
import { createStore } from "./store";
import { offering } from "./unsupported";

/** What to use in place of the members of `strapi` that are not offered. */
export const INSTEAD = {
  eventHub: "Use strapi.db.lifecycles.subscribe or strapi.documents.use.",
  admin: "Staff are managed with `masthead user`, and tokens with `masthead token`.",
  entityValidator: "strapi.documents validates each write by itself.",
  webhookStore: "Add a webhook in the studio's settings.",
  webhookRunner: "Add a webhook in the studio's settings.",
  fs: "Use node:fs.",
};

/** An API or a plugin, as `strapi.api(name)` and `strapi.plugin(name)` give it. */
function viewOf(app: App, namespace: string, part: Part): object {
  return {
    ...part,
    config: (path: string, fallback?: unknown) => app.config.get([namespace, ..._.toPath(path)], fallback),
    contentType: (name: string) => part.contentTypes[name]?.schema,
    controller: (name: string) => part.controllers[name],
    service: (name: string) => serviceNamed(app, `${namespace}.${name}`),
    policy: (name: string) => part.policies[name],
    middleware: (name: string) => part.middlewares[name],
  };
}

function registries(app: App): object {
  const views = (kind: string): Dictionary =>
    Object.fromEntries(
      [...app.parts].flatMap(([namespace, part]) =>
        namespace.startsWith(kind) ? [[namespace.slice(kind.length), viewOf(app, namespace, part)]] : [],
      ),
    );
  const all = (kind: "services" | "controllers"): Dictionary =>
    new Proxy({}, { get: (_target, uid) => lookUp(app, kind, String(uid)) });
  return {
    contentTypes: app.contentTypes,
    components: app.components,
    contentType: (uid: string) => app.contentTypes[uid],
    getModel: (uid: string) => app.contentTypes[uid] ?? app.components[uid],
    service: (uid: string) => serviceNamed(app, uid),
    controller: (uid: string) => lookUp(app, "controllers", uid),
    policy: (uid: string) => lookUp(app, "policies", uid),
    middleware: (uid: string) => lookUp(app, "middlewares", uid),
    services: all("services"),
    controllers: all("controllers"),
    api: (name: string) => views("api::")[name],
    plugin: (name: string) => views("plugin::")[name],
    get apis() {
      return views("api::");
    },
    get plugins() {
      return views("plugin::");
    },
  };
}

function directories(root: string): object {
  const src = join(root, "src");
  const app = {
    root,
    src,
    config: join(root, "config"),
    api: join(src, "api"),
    extensions: join(src, "extensions"),
  };
  return { app, dist: app, static: { public: join(root, "public") } };
}

interface CustomField {
  name: string;
  plugin?: string;
  type: string;
}

/** Fills in the object that project code knows as `strapi`. */
export function furnish(app: App, cron: CronTasks): void {
  function use(middleware: DocumentMiddleware): () => void {
    app.documentMiddleware.push(middleware);
    return () => void _.pull(app.documentMiddleware, middleware);
  }
  function registerCustomFields(fields: CustomField | CustomField[]): void {
    for (const { name, plugin, type } of _.castArray(fields))
      app.customFields[plugin ? `plugin::${plugin}.${name}` : `global::${name}`] = type;
  }
  const server = {
    use: (middleware: unknown) => void app.server.middlewares.push(middleware),
    routes: (routes: Router | Route[]) =>
      void app.server.routers.push(Array.isArray(routes) ? { routes } : routes),
  };

  Object.defineProperties(app.strapi, Object.getOwnPropertyDescriptors(registries(app)));
  Object.assign(app.strapi, {
    [APP]: app,
    documents: Object.assign((uid: string) => documentService(app, uid), { use }),
    db: createDb(app),
    query: (uid: string) => dbQuery(app, uid),
    entityService: entityService(app),
    contentAPI: offering("strapi.contentAPI", contentApi(app)),
    requestContext: { get: () => app.scopes.exchange?.koa },
    customFields: { register: registerCustomFields },
    server: offering("strapi.server", server),
    store: createStore(app),
    config: app.config,
    log: offering(
      "strapi.log",
      createLog(() => app.config.get("server.logger.config.level", "info")),
    ),
    dirs: directories(app.folder),
    cron,
    fetch,
  });
}
