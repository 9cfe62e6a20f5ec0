import { existsSync } from "node:fs";
import { join } from "node:path";
import _ from "lodash";
import type { ApiExtension } from "@/lib/api/extension";
import type { Realtime, RealtimeOptions } from "@/lib/api/realtime";
import {
  SetupError,
  systemActor,
  type Cms,
  type Dictionary,
  type Plugin,
  type SchemaSource,
} from "@/lib/cms";
import type { App, Part } from "./app";
import { configuredTasks, CronTasks } from "./cron";
import { HookedDocuments } from "./documents/hooked-documents";
import { graphqlExtension } from "./graphql";
import { gatherGraphql, graphqlPermissions, noCustoms } from "./graphql/plugin";
import { permissionsOf } from "./http/admit";
import { actionOf, declaredRoutes } from "./http/endpoints";
import { ProjectApi } from "./http/extension";
import { assemble, definitionsIn, identified, sourceOf, virtualAttributesOf } from "./loading/assemble";
import { Config } from "./loading/config";
import { loadEnvFile, unloadEnvFile } from "./loading/env";
import { loadApis, readComponents } from "./loading/load-apis";
import { loadPlugins } from "./loading/load-plugins";
import { Modules } from "./loading/modules";
import { projectMigrations } from "./migrations";
import { builtInParts } from "./plugins";
import { connectRealtime, realtimeOptionsOf } from "./realtime";
import { Scopes } from "./scopes";
import { storeMigration } from "./store";
import { furnish, INSTEAD } from "./strapi";
import { offering } from "./unsupported";

function createApp(folder: string): App {
  const strapi = offering<Dictionary>("strapi", {}, INSTEAD);
  const modules = new Modules(strapi);
  const config = new Config(folder, modules);
  return {
    folder,
    strapi,
    modules,
    config,
    graphql: noCustoms(() => config.get(["plugin::graphql", "shadowCRUD"]) !== false),
    scopes: new Scopes(),
    parts: new Map(),
    contentTypes: {},
    components: {},
    customFields: {},
    documentMiddleware: [],
    subscribers: new Set(),
    server: { middlewares: [], routers: [] },
    tools: [],
    notices: [],
  };
}

/** A folder in Strapi's layout. Its steps come in the order of its methods. */
export class Project {
  private readonly app: App;
  private readonly cron: CronTasks;
  private isStarted = false;

  constructor(folder: string) {
    if (!existsSync(join(folder, "src")))
      throw new SetupError(`${folder} is not a project: it has no src folder.`);
    loadEnvFile(folder);
    this.app = createApp(folder);
    this.cron = new CronTasks(this.app);
    furnish(this.app, this.cron);
    Object.assign(globalThis, { strapi: this.app.strapi });
  }

  /** What `config/plugins` says to one plugin. */
  configOf(plugin: string): Dictionary {
    return this.app.config.get(["plugins", plugin, "config"], {});
  }

  /** What `config/server` says of webhooks. */
  webhookConfig(): unknown {
    return this.app.config.get("server.webhooks", {});
  }

  /** Loads the code and runs `register`. Answers the engine's plugins as the project has changed them, and its own. */
  async register(builtIn: readonly Plugin[]): Promise<Plugin[]> {
    const { app } = this;
    const components = readComponents(app.folder);
    for (const { uid, origin, schema } of components) app.components[uid] = identified(uid, schema, origin);
    await loadPlugins(app, builtInParts(app, builtIn));
    loadApis(app);
    assemble(app);
    await this.runAll("register");
    await gatherGraphql(app);

    const definitions = definitionsIn(app).filter(({ schema }) => schema !== undefined);
    const typesOf = (isOwner: (namespace: string) => boolean): SchemaSource[] =>
      definitions.filter(({ namespace }) => isOwner(namespace)).map((one) => sourceOf(app, one, one.schema));
    const namespaces = builtIn.map(({ name }) => `plugin::${name}`);
    return [
      ...builtIn.map((plugin) => ({
        ...plugin,
        contentTypes: typesOf((owner) => owner === `plugin::${plugin.name}`),
      })),
      {
        ...this.behaviour(),
        contentTypes: typesOf((owner) => !namespaces.includes(owner)),
        components: components.map((one) => sourceOf(app, one, identified(one.uid, one.schema, one.origin))),
      },
    ];
  }

  /** From here on, project code can reach the database. */
  attach(cms: Cms): void {
    this.app.scopes.root = cms.as(systemActor("project"));
  }

  realtimeOptions(): RealtimeOptions {
    return realtimeOptionsOf(this.app);
  }

  /** For a server, or MCP without `cron`: runs `bootstrap`, starts the cron tasks, and answers the project's routes. */
  async start(realtime: Realtime, { cron = true } = {}): Promise<ApiExtension> {
    const { app } = this;
    this.cron.add(configuredTasks(app));
    await connectRealtime(app, realtime);
    this.isStarted = true;
    await this.runAll("bootstrap");
    const api = new ProjectApi(app, app.scopes.context, await graphqlExtension(app));
    if (cron) this.cron.start();
    const unused = app.config.unusedFiles().map((name) => `config/${name}`);
    if (unused.length > 0) app.notices.unshift(`Masthead ignores ${unused.join(", ")}.`);
    for (const notice of app.notices) console.warn(notice);
    return api;
  }

  async stop(): Promise<void> {
    await this.cron.destroy();
    if (!this.isStarted) return;
    this.isStarted = false;
    await this.runAll("destroy").catch((error: unknown) => console.error("destroy() failed:", error));
  }

  private behaviour(): Plugin {
    const { app } = this;
    const permissions = declaredRoutes(app).flatMap(({ namespace, route }) =>
      permissionsOf(route.config?.auth, actionOf(namespace, route)),
    );
    return {
      name: "project",
      permissions: [...permissions, ...graphqlPermissions(app)],
      customFields: app.customFields as Plugin["customFields"],
      virtualAttributes: virtualAttributesOf(app),
      paging: _.pick(app.config.get<object>("api.rest"), "defaultLimit", "maxLimit", "withCount"),
      migrations: [storeMigration, ...projectMigrations(app)],
      documents: (ctx, type) => new HookedDocuments(app, ctx, type),
    };
  }

  private async runAll(step: keyof Pick<Part, "register" | "bootstrap" | "destroy">): Promise<void> {
    for (const part of this.app.parts.values()) await part[step]?.({ strapi: this.app.strapi });
  }
}

/** What `config/server` says of the address, as Masthead's settings. The project's `.env` leaves no trace. */
export function addressSettings(folder: string): Record<string, string | undefined> {
  loadEnvFile(folder);
  try {
    const { host, port, url } = createApp(folder).config.get<Dictionary>("server", {});
    const origin = typeof url === "string" && URL.canParse(url) ? new URL(url).origin : undefined;
    return { HOST: host?.toString(), PORT: port?.toString(), PUBLIC_URL: origin };
  } finally {
    unloadEnvFile();
  }
}
