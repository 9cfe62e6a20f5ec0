import type { Operation } from "@/lib/api/graphql/context";
import type { Scope } from "@/lib/api/graphql/schema/draft";
import { CmsError, livesByPermissions, mayCall, SetupError, type Context, type Dictionary } from "@/lib/cms";
import { lookUp, type App, type Callable } from "../app";
import { permissionsOf } from "../http/admit";
import { withPermissions } from "../http/exchange";
import { policyFrom } from "../http/guards";
import type { KoaContext } from "../http/koa-context";
import type { FieldOverride, ResolverConfig } from "./customs";

type Layer = (next: Callable) => Callable;

interface Guards extends ResolverConfig, Pick<FieldOverride, "authorize" | "extensions"> {
  root: "Query" | "Mutation" | undefined;
  /** What the generated field takes. */
  scope: Scope | undefined;
}

function forbidden(): CmsError {
  return new CmsError("ForbiddenError", "Forbidden access");
}

/** As in Strapi, a project's own query or mutation that names no action is for anyone who has signed in. */
function isAllowed(ctx: Context, needed: readonly string[], root: Guards["root"]): boolean {
  const { kind, role } = ctx.actor;
  if (needed.length > 0) return needed.every((permission) => mayCall(ctx, permission));
  if (!root) return true;
  return (
    kind === "member" || !(livesByPermissions(ctx.actor) || (role === "read-only" && root === "Mutation"))
  );
}

/** The project's `auth` stands in for the field's own action, so the engine must then find that granted. */
function admitting({ auth, scope, root }: Guards): Layer {
  const needed = permissionsOf(auth, scope || undefined);
  const isOpen = (auth ?? scope) === false;
  return (next) => (parent, args, given, info) => {
    const context = given as Operation;
    const { ctx } = context;
    if (!isOpen && !isAllowed(ctx, needed, root)) throw forbidden();
    const granted = auth !== undefined &&
      scope && { ...context, ctx: ctx.as(withPermissions(ctx.actor, [scope])) };
    return next(parent, args, granted || context, info);
  };
}

/** A name stands for the middleware itself, and `{ name, options }` for what that function makes. */
function middleware(app: App, item: unknown): Layer {
  const { name, options = {} } = (typeof item === "string" ? { name: item } : item) as Dictionary;
  const found = (typeof item === "function" ? item : lookUp(app, "middlewares", String(name))) as
    Callable | undefined;
  if (!found) throw new SetupError(`There is no middleware ${String(name)}.`);
  const run = (typeof item === "object" ? found(options, { strapi: app.strapi }) : found) as Callable;
  return (next) =>
    (...resolving) =>
      run(next, ...resolving);
}

function policy(app: App, item: unknown): Layer {
  const check = policyFrom(app, "global", item);
  return (next) => (parent, args, context, info) => {
    const { state, koaContext: http } = context as Dictionary;
    const asked = {
      type: "graphql",
      is: (type: string) => type === "graphql",
      parent,
      args,
      context,
      info,
      state,
      http,
    };
    return check(asked as unknown as KoaContext, async () => next(parent, args, context, info));
  };
}

function authorizing(authorize: Callable): Layer {
  return (next) =>
    async (...resolving) => {
      const verdict = await authorize(...resolving);
      if (verdict !== true) throw verdict instanceof Error ? verdict : forbidden();
      return next(...resolving);
    };
}

/** In Strapi's order: rights, the resolver's middleware and policies, and then the field's own. */
export function guardResolver(app: App, resolve: Callable, guards: Guards): Callable {
  const { middlewares = [], policies = [], authorize, extensions } = guards;
  const layers = [
    admitting(guards),
    ...middlewares.map((item) => middleware(app, item)),
    ...policies.map((item) => policy(app, item)),
    ...(authorize ? [authorizing(authorize)] : []),
    ...(extensions?.middlewares ?? []),
  ];
  return layers.reduceRight((inner, layer) => layer(inner), resolve);
}
