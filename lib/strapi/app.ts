import type { Tool } from "@/lib/api/mcp/tool";
import type { Dictionary } from "@/lib/cms";
import type { Subscriber } from "./documents/lifecycles";
import type { DocumentMiddleware } from "./documents/operate";
import type { Customs } from "./graphql/customs";
import type { Router } from "./http/route";
import type { Config } from "./loading/config";
import type { Modules } from "./loading/modules";
import type { Scopes } from "./scopes";

/** A function of the project's, of which nothing is known but Strapi's word on how to call it. */
export type Callable = (...args: unknown[]) => unknown;

/** A controller or a service. */
export type Methods = Record<string, Callable | undefined>;

/** A schema as project code sees it, and may change it until `register` is over. */
export interface Schema extends Dictionary {
  attributes: Record<string, Dictionary>;
  info?: Dictionary;
  options?: Dictionary;
}

export interface Definition {
  schema: Schema;
  lifecycles?: Dictionary | undefined;
  virtualAttributes?: Record<string, (entity: Dictionary) => unknown> | undefined;
  /** Absent while the type is a plugin's own, and so named after the plugin. */
  uid?: string;
  origin?: string;
}

/** What an API, a plugin and the project itself each consist of. */
export interface Part {
  contentTypes: Record<string, Definition>;
  controllers: Dictionary;
  services: Dictionary;
  policies: Dictionary;
  middlewares: Dictionary;
  routes: Record<string, Router | Callable> | Router["routes"];
  config?: Dictionary;
  register?: Callable;
  bootstrap?: Callable;
  destroy?: Callable;
}

export function emptyPart(): Part {
  return { contentTypes: {}, controllers: {}, services: {}, policies: {}, middlewares: {}, routes: {} };
}

/** One loaded project. */
export interface App {
  readonly folder: string;
  readonly config: Config;
  readonly modules: Modules;
  readonly scopes: Scopes;
  /** The object that project code knows as `strapi`. */
  readonly strapi: Dictionary;
  /** By namespace (`plugin::upload`, `api::article`, `global`), in loading order. */
  readonly parts: Map<string, Part>;
  readonly contentTypes: Record<string, Schema>;
  readonly components: Record<string, Schema>;
  readonly customFields: Record<string, string>;
  readonly documentMiddleware: DocumentMiddleware[];
  readonly subscribers: Set<Subscriber>;
  /** What `strapi.server.use` and `strapi.server.routes` added. */
  readonly server: { middlewares: unknown[]; routers: Router[] };
  readonly graphql: Customs;
  /** Its own tools for MCP. */
  readonly tools: Tool[];
  /** What the project has that is not used, to be said once at start. */
  readonly notices: string[];
}

type Kind = "controllers" | "services" | "policies" | "middlewares";

/** Finds `api::article.article`, `plugin::upload.upload` or `global::name`. */
export function lookUp(app: App, kind: Kind, uid: string): unknown {
  const [, namespace = "", name = ""] =
    /^(global)::(.+)$/.exec(uid) ?? /^(\w+::[^.]+)\.(.+)$/.exec(uid) ?? [];
  return app.parts.get(namespace)?.[kind][name];
}
