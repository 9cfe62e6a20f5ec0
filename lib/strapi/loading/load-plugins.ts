import { join, resolve } from "node:path";
import _ from "lodash";
import { SetupError, type Dictionary } from "@/lib/cms";
import { emptyPart, type App, type Callable, type Definition, type Part } from "../app";
import { env } from "./env";
import { isFile, namesIn, readJson } from "./files";
import { loadTypeFolder } from "./load-apis";

type PluginSettings = Record<
  string,
  boolean | { enabled?: boolean; resolve?: string; config?: Dictionary } | undefined
>;

/** The source comes before the build, which may be missing or stale. */
const ENTRIES = ["server/src/index", "strapi-server", "server/index", "dist/server/index"];

function loadLocalPlugin(app: App, name: string, folder: string): Part {
  for (const entry of ENTRIES) {
    const exported = app.modules.find(folder, entry);
    if (!exported) continue;
    return { ...emptyPart(), ...(typeof exported === "function" ? exported({ env }) : exported) };
  }
  app.notices.push(`The plugin ${name} has no server code in ${folder}, so it is ignored.`);
  return emptyPart();
}

function configure(app: App, name: string, part: Part, given: Dictionary = {}): void {
  const { default: defaults, validator } = part.config ?? {};
  const config = _.defaultsDeep({}, given, typeof defaults === "function" ? defaults({ env }) : defaults);
  try {
    (validator as Callable | undefined)?.(config);
  } catch (error) {
    throw new SetupError(`config/plugins: ${name}: ${(error as Error).message}`);
  }
  app.config.set([`plugin::${name}`], config);
}

/** Attributes are merged one by one, so that an extension cannot take away one that the plugin needs. */
function extendType(original: Definition | undefined, extension: Partial<Definition>): Definition {
  const [before, after] = [original?.schema, extension.schema];
  const schema = (before ?? after) && {
    ...before,
    ...after,
    ...(before && { collectionName: before.collectionName }),
    options: { ...before?.options, ...after?.options },
    attributes: { ...before?.attributes, ...after?.attributes },
  };
  return {
    ...original,
    ...extension,
    schema: schema as Definition["schema"],
    lifecycles: { ...original?.lifecycles, ...extension.lifecycles },
    virtualAttributes: { ...original?.virtualAttributes, ...extension.virtualAttributes },
  };
}

/** In Strapi's order: the schema files, and then `strapi-server`. */
async function extend(app: App, part: Part, folder: string): Promise<Part> {
  for (const name of namesIn(join(folder, "content-types"))) {
    const extension = loadTypeFolder(app, join(folder, "content-types", name));
    part.contentTypes[name] = extendType(part.contentTypes[name], extension);
  }
  const change = app.modules.find(folder, "strapi-server");
  return (typeof change === "function" && (await change(part))) || part;
}

/** Settings of Strapi's own plugins that a team would otherwise believe to be in force. */
const UNREAD_SETTINGS = {
  "upload.config": "Files are kept in DATA_DIR/uploads, or in S3_BUCKET if that is set.",
  "email.config": "Set SMTP_URL and MAIL_FROM.",
  "users-permissions.config.jwtManagement": "Members get one JWT, and no refresh token.",
};

function noticeUnreadSettings(app: App, settings: PluginSettings): void {
  for (const [path, instead] of Object.entries(UNREAD_SETTINGS))
    if (_.has(settings, path)) app.notices.push(`config/plugins: ${path} is ignored. ${instead}`);
}

function noticeInstalledPlugins(app: App): void {
  const manifest = join(app.folder, "package.json");
  const { dependencies = {} } = (isFile(manifest) ? readJson(manifest) : {}) as { dependencies?: object };
  const ignored = Object.keys(dependencies).filter(
    (name) => /strapi[-/](plugin|provider)-/.test(name) && name !== "@strapi/plugin-users-permissions",
  );
  if (ignored.length > 0) app.notices.push(`Plugins from npm are not loaded: ${ignored.join(", ")}.`);
}

/** Adds the plugins that `config/plugins` points at to the built-in ones, and applies `src/extensions`. */
export async function loadPlugins(app: App, builtIn: Record<string, Part>): Promise<void> {
  const settings = app.config.get<PluginSettings>("plugins", {});
  const plugins = new Map(Object.entries(builtIn));
  for (const [name, setting] of Object.entries(settings)) {
    const { enabled = true, resolve: path } = typeof setting === "object" ? setting : { enabled: setting };
    if (enabled && path) plugins.set(name, loadLocalPlugin(app, name, resolve(app.folder, path)));
    else if (enabled && !plugins.has(name) && name !== "io")
      app.notices.push(`config/plugins: ${name} is not loaded.`);
  }
  noticeUnreadSettings(app, settings);
  noticeInstalledPlugins(app);

  const extensions = join(app.folder, "src", "extensions");
  for (const [name, part] of plugins) {
    configure(app, name, part, _.get(settings, [name, "config"]));
    app.parts.set(`plugin::${name}`, await extend(app, part, join(extensions, name)));
  }
  for (const name of namesIn(extensions).filter((name) => !plugins.has(name)))
    app.notices.push(`src/extensions/${name} is ignored: no plugin of that name is loaded.`);
}
