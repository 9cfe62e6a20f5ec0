import { compile } from "path-to-regexp";
import _ from "lodash";
import type { Dictionary } from "@/lib/cms";
import type { App, Callable, Methods, Part } from "../app";
import { withPermissions } from "../http/exchange";
import { forward } from "../http/forward";
import type { KoaContext } from "../http/koa-context";

/** One of a built-in plugin's routes, without the `/api`. */
export interface NativeRoute {
  method: string;
  path: string;
  handler: string;
}

const routes = new WeakMap<object, NativeRoute>();

/** The native route that a controller's action stands for, unless the project has replaced the action. */
export function nativeRouteOf(action: Callable): NativeRoute | undefined {
  return routes.get(action);
}

function nativeAction(app: App, plugin: string, route: NativeRoute): Callable {
  const pathOf = compile(route.path, { encode: encodeURIComponent });
  async function action(given: unknown): Promise<void> {
    const { query, params } = given as KoaContext;
    const { exchange } = app.scopes;
    if (!exchange) throw new Error(`${route.handler} can only be called while a request is being answered.`);
    // The project's route has let the caller in, though perhaps under the name of another action.
    const actor = withPermissions(exchange.actor, [`plugin::${plugin}.${route.handler}`]);
    await forward(exchange, { method: route.method, path: `/api${pathOf(params)}`, query, actor });
  }
  routes.set(action, route);
  return action;
}

/** Extensions treat a controller as an object or as a factory, as Strapi's are both; so these are too. */
function controllerOf(actions: Methods): Callable {
  const controller = (): Dictionary => ({ ...controller });
  return Object.assign(controller, actions);
}

/** A built-in plugin's routes and controllers as an extension sees them, to be wrapped or replaced. */
export function nativeControllers(
  app: App,
  plugin: string,
  table: readonly NativeRoute[],
): Pick<Part, "controllers" | "routes"> {
  const actions: Record<string, Methods> = {};
  for (const route of table) _.set(actions, route.handler.split("."), nativeAction(app, plugin, route));
  const declared = table.map((route) => ({ ...route, config: { prefix: "" } }));
  return {
    controllers: _.mapValues(actions, controllerOf),
    routes: { "content-api": { type: "content-api", routes: declared } },
  };
}
