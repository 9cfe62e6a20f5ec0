import { asList, isDictionary, SetupError, type Dictionary } from "@/lib/cms";
import type { Call, CorsRules } from "@/lib/api/extension";
import type { App } from "../app";
import { middlewareFrom, referenceIn } from "./guards";
import type { KoaContext } from "./koa-context";
import type { Middleware } from "./route";

/** Of Strapi's own middleware, these have settings that are read. The work of the rest is built in. */
const CONFIGURABLE = ["strapi::cors", "strapi::public"];

function listed(app: App): unknown[] | undefined {
  const items = app.config.get("middlewares");
  if (items === undefined || Array.isArray(items)) return items;
  throw new SetupError("config/middlewares must export a list.");
}

function isStrapis(item: unknown): boolean {
  return referenceIn(item).name?.startsWith("strapi::") === true;
}

/** The settings of one of Strapi's own middlewares; undefined if the project has taken it out. */
export function settingsOf(app: App, name: string): Dictionary | undefined {
  const found = (listed(app) ?? [name]).map(referenceIn).find((reference) => reference.name === name);
  return found && (found.config ?? {});
}

/** The project's own global middleware, outermost first. */
export function globalMiddleware(app: App): Middleware[] {
  const items = listed(app) ?? [];
  for (const { name = "", config } of items.filter(isStrapis).map(referenceIn)) {
    if (name === "strapi::ip")
      throw new SetupError(
        "config/middlewares: strapi::ip is not offered. Check ctx.ip in a middleware of your own.",
      );
    if (isDictionary(config) && !CONFIGURABLE.includes(name))
      app.notices.push(`config/middlewares: the settings of ${name} are ignored.`);
  }
  return [...app.server.middlewares, ...items.filter((item) => !isStrapis(item))].map((item) =>
    middlewareFrom(app, "global", item),
  );
}

function listIn(value: unknown): string[] | undefined {
  if (value === undefined || value === null) return undefined;
  return asList(value)
    .flatMap((item) => String(item).split(","))
    .map((item) => item.trim());
}

export function corsRules(app: App, contextOf: (call: Call) => KoaContext): CorsRules {
  const settings = settingsOf(app, "strapi::cors");
  const { origin, methods, headers, expose, credentials, maxAge } = settings ?? { origin: [] };
  return {
    origins: async (call) =>
      listIn(typeof origin === "function" ? await origin(contextOf(call)) : origin) ?? ["*"],
    methods: listIn(methods),
    headers: listIn(headers),
    expose: listIn(expose),
    credentials: credentials !== false,
    maxAge: maxAge as number | undefined,
  };
}
