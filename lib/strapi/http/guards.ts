import { join } from "node:path";
import { types } from "node:util";
import { isDictionary, SetupError, type Dictionary } from "@/lib/cms";
import { lookUp, type App, type Callable } from "../app";
import { errors } from "../packages/errors";
import type { Middleware } from "./route";

interface Reference {
  name?: string;
  resolve?: string;
  config?: Dictionary;
}

export function referenceIn(item: unknown): Reference {
  return isDictionary(item) ? item : typeof item === "string" ? { name: item } : {};
}

/** A bare name means one of the route's own API or plugin. */
function find(
  app: App,
  kind: "policies" | "middlewares",
  namespace: string,
  { name = "", resolve }: Reference,
): unknown {
  const from = join(app.folder, "index.js");
  const found = resolve
    ? app.modules.require(resolve, from)
    : (lookUp(app, kind, name) ?? lookUp(app, kind, `${namespace}.${name}`));
  if (!found) throw new SetupError(`There is no ${kind === "policies" ? "policy" : "middleware"} ${name}.`);
  return isDictionary(found) && "default" in found ? found.default : found;
}

/** As in Strapi, a policy that returns nothing lets the request through. */
export function policyFrom(app: App, namespace: string, item: unknown): Middleware {
  const reference = referenceIn(item);
  const { config = {} } = reference;
  const policy = typeof item === "function" ? item : find(app, "policies", namespace, reference);
  const { handler = policy, validator } = policy as { handler?: unknown; validator?: Callable };
  validator?.(config);
  return async (ctx, next) => {
    const verdict = await (handler as Callable)(ctx, config, { strapi: app.strapi });
    // It has answered by itself, with `ctx.unauthorized()` or the like.
    if (ctx.body !== undefined && verdict !== true) return undefined;
    if (verdict !== true && verdict !== undefined) throw new errors.PolicyError();
    return next();
  };
}

export function middlewareFrom(app: App, namespace: string, item: unknown): Middleware {
  if (typeof item === "function") return item as Middleware;
  const reference = referenceIn(item);
  const factory = find(app, "middlewares", namespace, reference) as Callable;
  if (typeof factory !== "function" || types.isAsyncFunction(factory)) {
    const name = reference.name ?? reference.resolve;
    throw new SetupError(
      `The middleware ${name} must export (config, { strapi }) => async (ctx, next) => {…}.`,
    );
  }
  const middleware = factory(reference.config ?? {}, { strapi: app.strapi }) as Middleware | undefined;
  return middleware ?? ((_ctx, next) => next());
}
