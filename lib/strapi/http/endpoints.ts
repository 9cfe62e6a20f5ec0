import { asList, SetupError } from "@/lib/cms";
import { lookUp, type App, type Methods, type Part } from "../app";
import { coreRoutes, isUnchanged } from "../core/factories";
import { nativeRouteOf } from "../plugins/native-action";
import { permissionsOf, type Entrance } from "./admit";
import { middlewareFrom, policyFrom } from "./guards";
import type { Middleware, Route, Router } from "./route";

/** A route with its names looked up. */
export interface Endpoint extends Entrance {
  method: string;
  path: string;
  /** True if the path is under the API's prefix, and false if it is from the site's root. */
  isInApi: boolean;
  /** True if it does only what the native handler of the same path does. */
  isNative: boolean;
  route: Route;
  policies: Middleware[];
  /** The route's middleware, and then its action. */
  layers: Middleware[];
}

const HELPERS = [
  "validateQuery",
  "sanitizeQuery",
  "validateInput",
  "sanitizeInput",
  "sanitizeOutput",
  "transformResponse",
];

function routersOf(app: App, { routes }: Part): Router[] {
  if (Array.isArray(routes)) return [{ type: "admin", routes }];
  return Object.values(routes)
    .map((router) => (typeof router === "function" ? (router({ strapi: app.strapi }) as Router) : router))
    .filter((router) => Array.isArray(router.routes));
}

/** Every declared route. A type that has no core router of its own gets the default one. */
export function declaredRoutes(app: App): { namespace: string; router: Router; route: Route }[] {
  const routers = [...app.parts].flatMap(([namespace, part]) =>
    routersOf(app, part).map((router) => ({ namespace, router })),
  );
  const routed = new Set(
    routers.flatMap(({ router }) => [router.coreOf, ...router.routes.map(({ coreOf }) => coreOf)]),
  );
  const defaults = Object.keys(app.contentTypes)
    .filter((uid) => uid.startsWith("api::") && !routed.has(uid))
    .map((uid) => ({ namespace: uid.replace(/\..*/, ""), router: { routes: coreRoutes(app, uid) } }));
  const added = app.server.routers.map((router) => ({ namespace: "global", router }));
  return [...routers, ...defaults, ...added].flatMap(({ namespace, router }) =>
    router.routes.map((route) => ({ namespace, router, route })),
  );
}

/** The action string of a route's handler, such as `api::article.article.like`. */
export function actionOf(namespace: string, { handler }: Route): string | undefined {
  if (typeof handler !== "string") return undefined;
  return handler.includes("::") ? handler.trim() : `${namespace}.${handler.trim()}`;
}

function resolveAction(
  app: App,
  action: string,
  method: string,
  path: string,
): { handlers: Middleware[]; isNative: boolean } {
  const [, uid = "", name = ""] = /^(.*)\.([^.]*)$/.exec(action) ?? [];
  const controller = lookUp(app, "controllers", uid) as Methods | undefined;
  const handler = controller?.[name];
  if (typeof handler !== "function") throw new SetupError(`There is no controller action ${action}.`);

  const isStock =
    isUnchanged(controller, [name, ...HELPERS]) &&
    isUnchanged(lookUp(app, "services", uid), [
      name,
      "getFetchParams",
      ...(name === "update" ? ["createOrUpdate"] : []),
    ]);
  const isCore = isStock && uid.startsWith("api::") && uid in app.contentTypes;
  const native = isCore
    ? coreRoutes(app, uid).find((route) => route.action === name)
    : nativeRouteOf(handler);
  return {
    handlers: [handler.bind(controller)],
    isNative: native?.method === method && native.path === path,
  };
}

/** What an action returns is the answer, unless it has set one. */
const returnAsBody: Middleware = async (ctx, next) => {
  const returned = await next();
  if ((ctx.body ?? null) === null && (returned ?? null) !== null) ctx.body = returned;
};

function endpointOf(app: App, namespace: string, router: Router, route: Route): Endpoint {
  const { auth, policies = [], middlewares = [], prefix: ownPrefix } = route.config ?? {};
  const [kind, name] = namespace.split("::");
  const isInApi = kind === "api" || router.type === "content-api";
  const prefix = ownPrefix ?? router.prefix ?? (kind === "plugin" ? `/${name}` : "");
  const [method, path] = [
    route.method.trim().toUpperCase(),
    (prefix + route.path.trim()).replace(/(.)\/$/, "$1"),
  ];
  const action = actionOf(namespace, route);
  const { handlers, isNative } = action
    ? resolveAction(app, action, method, path)
    : { handlers: asList(route.handler as Middleware), isNative: false };
  return {
    method,
    path,
    isInApi,
    auth,
    isForStaff: !isInApi,
    permissions: permissionsOf(auth, action),
    isNative: isNative && isInApi && auth === undefined && policies.length + middlewares.length === 0,
    route: {
      ...route,
      config: route.config ?? {},
      info: { [`${kind}Name`]: name, type: isInApi ? "content-api" : "admin" },
    },
    policies: policies.map((policy) => policyFrom(app, namespace, policy)),
    layers: [...middlewares.map((item) => middlewareFrom(app, namespace, item)), returnAsBody, ...handlers],
  };
}

export function declaredEndpoints(app: App): Endpoint[] {
  return declaredRoutes(app).map(({ namespace, router, route }) => {
    try {
      return endpointOf(app, namespace, router, route);
    } catch (cause) {
      throw new SetupError(
        `${namespace}: the route ${route.method} ${route.path}: ${(cause as Error).message}`,
        { cause },
      );
    }
  });
}
