import _ from "lodash";
import {
  FILE_UID,
  isDictionary,
  SetupError,
  type Dictionary,
  type Plugin,
  type SchemaSource,
} from "@/lib/cms";
import { emptyPart, type App, type Definition, type Part, type Schema } from "../app";
import { createCoreController, createCoreService } from "../core/factories";

/** What Strapi adds to a schema, and is taken off again before the engine sees it. */
const IDENTITY = ["uid", "modelName", "modelType", "globalId", "apiName", "plugin", "category"];

export function identified(uid: string, schema: unknown, origin: string): Schema {
  if (!isDictionary(schema)) throw new SetupError(`${origin}: a schema must be a JSON object.`);
  const [, kind, owner, modelName] = /^(?:(\w+)::)?([^.]*)\.(.*)$/.exec(uid) ?? [];
  const ownership = { [{ api: "apiName", plugin: "plugin" }[kind ?? ""] ?? "category"]: owner };
  const modelType = kind ? "contentType" : "component";
  return Object.assign(schema as Schema, ownership, {
    uid,
    modelName,
    modelType,
    globalId: _.upperFirst(_.camelCase(modelName)),
  });
}

export function definitionsIn({
  parts,
}: App): (Definition & { uid: string; origin: string; namespace: string })[] {
  return [...parts].flatMap(([namespace, { contentTypes }]) =>
    Object.entries(contentTypes).map(([name, definition]) => ({
      uid: `${namespace}.${name}`,
      origin: `${namespace}.${name}`,
      ...definition,
      namespace,
    })),
  );
}

/** Makes each factory's controller or service when it is first asked for, so that they may ask for each other. */
function makeOnDemand(app: App, made: Dictionary): void {
  for (const [name, factory] of Object.entries(made)) {
    if (typeof factory !== "function") continue;
    const settle = (value: unknown): unknown =>
      Object.defineProperty(made, name, { value, writable: true })[name];
    Object.defineProperty(made, name, { get: () => settle(factory({ strapi: app.strapi })), set: settle });
  }
}

/** A type of an API needs no files but its schema. */
function addDefaults(app: App, uid: string): void {
  const [namespace = "", name = ""] = uid.split(".");
  const part: Part = app.parts.get(namespace) ?? emptyPart();
  app.parts.set(namespace, part);
  part.controllers[name] ??= createCoreController(uid);
  part.services[name] ??= createCoreService(uid);
}

/** Enters the loaded parts' types, hooks, controllers and services where `strapi` finds them. */
export function assemble(app: App): void {
  for (const { uid, origin, namespace, schema, lifecycles } of definitionsIn(app)) {
    if (schema !== undefined) app.contentTypes[uid] = identified(uid, schema, origin);
    if (schema && uid.startsWith(`plugin::`) && uid.startsWith(namespace))
      schema.collectionName ??= `${schema.plugin}_${schema.info?.singularName}`;
    if (!_.isEmpty(lifecycles)) app.subscribers.add({ ...lifecycles, models: [uid] });
  }
  for (const uid of Object.keys(app.contentTypes)) if (uid.startsWith("api::")) addDefaults(app, uid);
  for (const { controllers, services } of app.parts.values())
    for (const made of [controllers, services]) makeOnDemand(app, made);
}

/** Strapi's own file type links to folders and to whatever shows it, and a project's copy of it does too. */
function withoutMediaLibraryLinks(attributes: Schema["attributes"]): Schema["attributes"] {
  return _.omit(attributes, "related", "folder", "folderPath");
}

/** A schema as the engine is to read it, once `register` has had its say. */
export function sourceOf(
  app: App,
  { uid, origin }: Omit<SchemaSource, "schema">,
  schema: Schema,
): SchemaSource {
  const source = _.omit(schema, IDENTITY) as Schema;
  const hidden = app.config.get<string[]>("api.responses.privateAttributes", []);
  if (uid === FILE_UID) source.attributes = withoutMediaLibraryLinks(source.attributes);
  if (hidden.length > 0) {
    const own = (source.options?.privateAttributes ?? []) as string[];
    source.options = { ...source.options, privateAttributes: [...own, ...hidden] };
    source.attributes = _.mapValues(source.attributes, (attribute, name) =>
      hidden.includes(name) ? { ...attribute, private: true } : attribute,
    );
  }
  return { uid, origin, schema: source };
}

export function virtualAttributesOf(app: App): Plugin["virtualAttributes"] {
  return _.merge(
    {},
    ...definitionsIn(app).map(({ uid, virtualAttributes }) => ({ [uid]: virtualAttributes })),
  );
}
