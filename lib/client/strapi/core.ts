import type { ContentTypeUid } from "../model/registry";
import type { ContentType } from "../model/schema";
import type { DocumentService } from "./documents";
import type { Untyped, UntypedRecord } from "./untyped";

export type * as Config from "./config";

/** The `strapi` that a project's code is given. Whatever is not named here is left untyped. */
export interface Strapi extends UntypedRecord {
  documents: DocumentService;
  contentType<U extends ContentTypeUid>(uid: U): ContentType<U>;
  service(uid: string): Service;
  controller(uid: string): Controller;
  plugin(name: string): Untyped;
  config: { get<Value = Untyped>(path: string | readonly string[], fallback?: Value): Value } & UntypedRecord;
  log: Record<
    "error" | "warn" | "info" | "http" | "verbose" | "debug" | "silly",
    (...parts: unknown[]) => void
  >;
}

/** Koa's `ctx`. */
export type Context = Untyped;
export type Next = () => Promise<Untyped>;

export type Service = UntypedRecord;
export type ControllerHandler = (ctx: Context, next: Next) => Untyped;
export type Controller = Record<string, ControllerHandler>;

export type PolicyContext = Context;
export type PolicyHandler<Config = Untyped> = (
  ctx: PolicyContext,
  config: Config,
  given: { strapi: Strapi },
) => boolean | undefined | Promise<boolean | undefined>;
export type Policy<Config = Untyped> =
  PolicyHandler<Config> | { name: string; handler: PolicyHandler<Config> };

export type MiddlewareHandler = ControllerHandler;
export type MiddlewareFactory<Config = Untyped> = (
  config: Config,
  given: { strapi: Strapi },
) => MiddlewareHandler;

type Named = string | { name: string; config?: unknown };

export interface RouteConfig {
  auth?: false | { scope?: string | string[] };
  policies?: (Named | PolicyHandler)[];
  middlewares?: (Named | MiddlewareHandler)[];
  prefix?: string;
}

export interface RouteInput {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "ALL";
  path: string;
  handler: string | ControllerHandler;
  config?: RouteConfig;
}

export interface RouterConfig {
  type?: "content-api" | "admin";
  prefix?: string;
  routes: RouteInput[];
}
