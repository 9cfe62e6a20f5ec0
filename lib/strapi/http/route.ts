import type { Dictionary } from "@/lib/cms";
import type { KoaContext } from "./koa-context";

export type Next = () => Promise<unknown>;
export type Middleware = (ctx: KoaContext, next: Next) => unknown;

export interface RouteConfig {
  auth?: false | { scope?: string | string[] };
  policies?: unknown[];
  middlewares?: unknown[];
  /** An empty one takes a plugin's name out of the path. */
  prefix?: string;
}

/** A route as a project declares it. */
export interface Route {
  method: string;
  path: string;
  handler: string | Middleware | Middleware[];
  config?: RouteConfig;
  info?: Dictionary;
  /** The type whose core router made it. */
  coreOf?: string;
}

export interface Router {
  type?: string;
  prefix?: string | undefined;
  routes: Route[];
  coreOf?: string;
}

/** Koa's onion: each layer may act before and after the ones inside it. */
export function compose(layers: readonly Middleware[]): (ctx: KoaContext) => Promise<unknown> {
  const from = async (ctx: KoaContext, index: number): Promise<unknown> =>
    layers[index]?.(ctx, () => from(ctx, index + 1));
  return (ctx) => from(ctx, 0);
}
