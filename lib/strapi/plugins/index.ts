import _ from "lodash";
import { memberRouteTable } from "@/lib/api/members";
import { fileSchema, sendMail, type Mail, type Plugin, type SchemaSource } from "@/lib/cms";
import { emptyPart, lookUp, type App, type Definition, type Part, type Schema } from "../app";
import { graphqlServices } from "../graphql/plugin";
import { mcpServices } from "../mcp";
import { missing, offering } from "../unsupported";
import { memberServices } from "./members";
import { nativeControllers, type NativeRoute } from "./native-action";
import { uidService } from "./uid";
import { uploadRoutes, uploadService } from "./upload";

export const nativePluginRoutes: readonly NativeRoute[] = [...memberRouteTable, ...uploadRoutes];

const STRAPIS_SERVICE = /^(plugin::(?:users-permissions|upload|email|i18n|content-manager))\./;

/** Strapi's own plugins have more services than are offered, and code never checks whether one is there. */
export function serviceNamed(app: App, uid: string): unknown {
  const service = lookUp(app, "services", uid);
  const plugin = STRAPIS_SERVICE.exec(uid)?.[1];
  if (service || !plugin) return service;
  const offered = Object.keys(app.parts.get(plugin)?.services ?? {}).join(", ");
  return missing(`the service ${uid}`, `Use strapi.documents, or one of that plugin's services: ${offered}.`);
}

function definitionsOf(sources: readonly SchemaSource[] = []): Record<string, Definition> {
  return Object.fromEntries(
    sources.map(({ uid, origin, schema }) => [
      uid.split(".").at(-1),
      { uid, origin, schema: structuredClone(schema) as Schema },
    ]),
  );
}

function localeService(app: App): object {
  const codes = (): readonly string[] => app.scopes.context.settings.locales;
  const find = async (): Promise<object[]> =>
    codes().map((code, index) => ({ id: index + 1, code, name: code }));
  return offering("locales", { find, getDefaultLocale: async () => codes()[0] }, { create: "Set LOCALES." });
}

/** The engine's plugins, and the parts of the engine that are plugins in Strapi, as a project sees them. */
export function builtInParts(app: App, plugins: readonly Plugin[]): Record<string, Part> {
  // A hook that greets each new entry must not write to everyone in an imported list.
  const send = (mail: Mail): Promise<unknown> =>
    app.scopes.use(async (ctx) => (ctx.actor.via === "import" ? undefined : sendMail(ctx, mail)));
  const additions: Record<string, Partial<Part>> = {
    "users-permissions": {
      ...nativeControllers(app, "users-permissions", memberRouteTable),
      services: memberServices(app),
    },
    upload: {
      ...nativeControllers(app, "upload", uploadRoutes),
      contentTypes: definitionsOf([fileSchema]),
      services: { upload: uploadService(app) },
    },
    "content-manager": { services: { uid: uidService(app) } },
    email: { services: { email: offering("email", { send }) } },
    graphql: { services: graphqlServices(app) },
    mcp: { services: mcpServices(app) },
    // The plugin whose tools these replace, so that code written for it registers its own here.
    "strapi-mcp-suite": { services: mcpServices(app) },
    i18n: { services: { locales: localeService(app) } },
  };
  const types = Object.fromEntries(
    plugins.map(({ name, contentTypes }) => [name, definitionsOf(contentTypes)]),
  );
  return _.mapValues({ ...types, ...additions }, (_value, name) => ({
    ...emptyPart(),
    contentTypes: types[name] ?? {},
    ...additions[name],
  }));
}
