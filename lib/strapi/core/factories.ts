import { SetupError } from "@/lib/cms";
import type { App, Callable, Methods, Schema } from "../app";
import type { Route, RouteConfig, Router } from "../http/route";
import { coreController } from "./core-controller";
import { coreService } from "./core-service";

/** How a factory, which is handed only `strapi`, finds the project that it is part of. */
export const APP = Symbol("app");

type Factory<Made> = (given: { strapi: object }) => Made;
type Additions = object | Factory<object>;

interface RouterOptions {
  prefix?: string;
  only?: string[];
  except?: string[];
  config?: Record<string, RouteConfig>;
}

const bases = new WeakMap<object, Methods>();

/** True if none of these methods of a core controller or service has been replaced. */
export function isUnchanged(made: unknown, names: readonly string[]): boolean {
  const base = bases.get(Object(made));
  return !!base && names.every((name) => (made as Methods)[name] === base[name]);
}

function schemaOf(app: App, uid: string): Schema {
  const schema = app.contentTypes[uid];
  if (!schema)
    throw new SetupError(`A controller, service or router is made for ${uid}, but there is no such type.`);
  return schema;
}

export function appOf(strapi: object): App {
  return (strapi as { [APP]: App })[APP];
}

function extending(makeBase: (app: App, uid: string) => object) {
  return (uid: string, additions: Additions = {}): Factory<object> =>
    ({ strapi }) => {
      const app = appOf(strapi);
      const base = { ...makeBase(app, uid), contentType: schemaOf(app, uid) };
      const own: object = typeof additions === "function" ? additions({ strapi }) : additions;
      // The prototype is what `super` means in the project's methods.
      const made = Object.setPrototypeOf(Object.assign(own, { ...base, ...own }), base);
      bases.set(made, base as unknown as Record<string, Callable>);
      return made;
    };
}

/** A type's five routes, or a single type's three. */
export function coreRoutes(app: App, uid: string): (Route & { action: string; handler: string })[] {
  const { kind, info } = schemaOf(app, uid);
  const [all, one] = [`/${info?.pluralName}`, `/${info?.pluralName}/:id`];
  const single = `/${info?.singularName}`;
  const table =
    kind === "singleType"
      ? { find: ["GET", single], update: ["PUT", single], delete: ["DELETE", single] }
      : {
          find: ["GET", all],
          findOne: ["GET", one],
          create: ["POST", all],
          update: ["PUT", one],
          delete: ["DELETE", one],
        };
  return Object.entries(table).map(([action, [method, path]]) => ({
    action,
    method,
    path,
    handler: `${uid}.${action}`,
  }));
}

/** The `factories` of `@strapi/strapi`, for one project. */
export function factoriesFor(strapi: object): object {
  return {
    createCoreController,
    createCoreService,
    createCoreRouter(uid: string, { prefix, only, except = [], config = {} }: RouterOptions = {}): Router {
      let routes: Route[] | undefined;
      return {
        type: "content-api",
        prefix,
        coreOf: uid,
        // The schemas are not all loaded when a route's file is.
        get routes() {
          return (routes ??= coreRoutes(appOf(strapi), uid)
            .filter(({ action }) => (only?.includes(action) ?? true) && !except.includes(action))
            .map((route) => ({ ...route, coreOf: uid, config: config[route.action] ?? {} })));
        },
      };
    },
  };
}

export const createCoreController = extending(coreController);
export const createCoreService = extending(coreService);
