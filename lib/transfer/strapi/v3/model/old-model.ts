import _ from "lodash";
import pluralize from "pluralize";
import { z } from "zod";
import { ImportError } from "../../../import-error";
import { asText } from "../../../source";

const text = z.string().nullish();

const attribute = z.looseObject({
  type: text,
  model: text,
  collection: text,
  via: text,
  plugin: text,
  filter: text,
  component: text,
  components: z.array(z.string()).nullish(),
  dominant: z.boolean().nullish(),
});

const settings = z.looseObject({
  kind: text,
  collectionName: text,
  globalId: text,
  info: z.looseObject({ name: text }).nullish(),
  options: z.looseObject({ timestamps: z.union([z.boolean(), z.array(z.string())]).nullish() }).nullish(),
  attributes: z.record(z.string(), attribute).default({}),
});

export type OldAttribute = z.output<typeof attribute>;

/** A model or a component of Strapi 3. */
export interface OldModel extends z.output<typeof settings> {
  /** Today's. */
  uid: string;
  /** What relations and permissions call it. */
  name: string;
  plugin: string | undefined;
  collectionName: string;
  /** What a document's `kind` calls it. */
  globalId: string;
}

/** Strapi 3 served a collection under the plural of its name, which may itself be a plural. */
function routeNamesOf(name: string): { singularName: string; pluralName: string } {
  const kebab = name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^(?![a-z])/, "type-");
  const pluralName = pluralize(kebab);
  const singularName =
    [kebab, pluralize.singular(kebab)].find((name) => name !== pluralName) ?? `${kebab}-item`;
  return { singularName, pluralName };
}

function uidOf(name: string, plugin: string | undefined, kind: string | null | undefined): string {
  if (plugin) return `plugin::${plugin}.${name}`;
  const { singularName } = namesOf({ name, kind });
  return `api::${singularName}.${singularName}`;
}

/** A single type was served under its own name. */
export function namesOf({ name, kind }: Pick<OldModel, "name" | "kind">): ReturnType<typeof routeNamesOf> {
  const names = routeNamesOf(name);
  const isPlural = kind === "singleType" && names.pluralName === name.replaceAll("_", "-");
  return isPlural ? { singularName: names.pluralName, pluralName: `${names.pluralName}-list` } : names;
}

/** A component's name is its uid, such as `shared.seo`. */
export function parseModel(json: unknown, origin: string, givenName: string, plugin?: string): OldModel {
  const { data, error } = settings.safeParse(json);
  if (error)
    throw new ImportError(
      `${origin} is no model of Strapi 3: see its ${error.issues[0]?.path.join(".") || "content"}.`,
    );
  const isComponent = givenName.includes(".");
  const name = isComponent ? givenName : givenName.toLowerCase();
  const owner = isComponent ? "component" : plugin;
  return {
    ...data,
    uid: isComponent ? name : uidOf(name, plugin, data.kind),
    name,
    plugin,
    collectionName: data.collectionName || (plugin ? `${plugin}_${name}` : name),
    globalId: data.globalId ?? _.upperFirst(_.camelCase(`${owner ?? ""}-${name}`)),
  };
}

export function targetOf(attribute: OldAttribute, models: OldModel[]): OldModel | undefined {
  const name = (attribute.model ?? attribute.collection)?.toLowerCase();
  return models.find((model) => model.name === name && model.plugin === (attribute.plugin || undefined));
}

export function modelOfKind(kind: unknown, models: OldModel[]): OldModel | undefined {
  const name = asText(kind).toLowerCase();
  return models.find(({ globalId }) => globalId.toLowerCase() === name);
}

export function timestampNamesOf({ options }: OldModel): string[] {
  return Array.isArray(options?.timestamps) ? options.timestamps : ["createdAt", "updatedAt"];
}

/** Their uids. */
export function componentsIn({ attributes }: OldModel): string[] {
  return Object.values(attributes).flatMap(({ component, components }) => component ?? components ?? []);
}
