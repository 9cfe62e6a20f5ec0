import { basename, join } from "node:path";
import _ from "lodash";
import { isDictionary, type Dictionary, type SchemaSource } from "@/lib/cms";
import { emptyPart, type App, type Definition, type Part, type Schema } from "../app";
import { findModule, isFile, modulesIn, namesIn, readJson } from "./files";

/** Strapi knows an API's `myPolicy.js` as `my-policy`. */
function kebabName(name: string): string {
  return /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name) ? name : _.kebabCase(name);
}

function loadFolder(app: App, folder: string, nameOf = kebabName): Dictionary {
  return Object.fromEntries(
    [...modulesIn(folder)].map(([name, file]) => [nameOf(name), app.modules.load(file)]),
  );
}

function virtualsIn(app: App, folder: string): Definition["virtualAttributes"] {
  const exported = ["model", basename(folder), "lifecycles"]
    .flatMap((name) => findModule(join(folder, name)) ?? [])
    .flatMap((file) => [app.modules.exportsOf(file), app.modules.load(file)]);
  const virtuals = app.modules.find(folder, "virtuals");
  return Object.assign(
    {},
    ...exported.map((exports) => isDictionary(exports) && exports.virtualAttributes),
    isDictionary(virtuals) && (virtuals.virtualAttributes ?? virtuals),
  );
}

/** A content type's folder. One without a schema adds code to a type that is defined elsewhere. */
export function loadTypeFolder(app: App, folder: string): Partial<Definition> {
  const origin = join(folder, "schema.json");
  return {
    ...(isFile(origin) && { origin, schema: readJson(origin) as Schema }),
    lifecycles: app.modules.find(folder, "lifecycles") as Dictionary | undefined,
    virtualAttributes: virtualsIn(app, folder),
  };
}

function loadApi(app: App, folder: string): Part {
  const load = (kind: string): Dictionary => loadFolder(app, join(folder, kind));
  const types = namesIn(join(folder, "content-types")).map((name) => [
    kebabName(name),
    loadTypeFolder(app, join(folder, "content-types", name)),
  ]);
  return {
    ...(app.modules.find(folder, "index") as Dictionary | undefined),
    contentTypes: Object.fromEntries(types),
    controllers: load("controllers"),
    services: load("services"),
    policies: load("policies"),
    middlewares: load("middlewares"),
    routes: load("routes") as Part["routes"],
  };
}

/** Adds each folder of `src/api`, and last the project's own `src/index`, policies and middleware. */
export function loadApis(app: App): void {
  const source = join(app.folder, "src");
  for (const name of namesIn(join(source, "api")))
    app.parts.set(`api::${kebabName(name)}`, loadApi(app, join(source, "api", name)));
  app.parts.set("global", {
    ...emptyPart(),
    ...(app.modules.find(source, "index") as Dictionary | undefined),
    policies: loadFolder(app, join(source, "policies"), String),
    middlewares: loadFolder(app, join(source, "middlewares"), String),
  });
}

export function readComponents(project: string): SchemaSource[] {
  const folder = join(project, "src", "components");
  return namesIn(folder).flatMap((category) =>
    namesIn(join(folder, category))
      .filter((name) => name.endsWith(".json"))
      .map((name) => {
        const origin = join(folder, category, name);
        return { uid: `${category}.${basename(name, ".json")}`, origin, schema: readJson(origin) };
      }),
  );
}
