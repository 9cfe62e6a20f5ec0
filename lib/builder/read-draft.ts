import { existsSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { CmsError, FILE_UID, readConfigFile, type Model, type Plugin, type SchemaSource } from "@/lib/cms";
import type { Draft, DraftShape, Schema } from "./draft";
import { uidsUsedByCode } from "./project-code";

/** The site as it is running. */
export interface LoadedSite {
  model: Model;
  plugins: readonly Plugin[];
  /** The built-in plugins, before the project extended them. */
  builtIn: readonly Plugin[];
}

function sourcesOf({ contentTypes = [], components = [] }: Plugin): SchemaSource[] {
  return [...contentTypes, ...components];
}

function readSchema(path: string): { text: string | null; schema: Schema } {
  if (!existsSync(path)) return { text: null, schema: {} };
  const text = readConfigFile(path);
  try {
    return { text, schema: JSON.parse(text) as Schema };
  } catch (error) {
    throw new CmsError(
      "ConflictError",
      `${path} is not valid JSON. Mend it first: ${(error as Error).message}`,
    );
  }
}

function placeOf(folder: string, site: LoadedSite, uid: string): Pick<DraftShape, "editable" | "file"> {
  const plugin = site.builtIn.find(({ contentTypes }) => contentTypes?.some((type) => type.uid === uid));
  if (plugin && (uid.startsWith("api::") || uid.endsWith(".user")))
    return {
      editable: "fields",
      file: `src/extensions/${plugin.name}/content-types/${uid.split(".").at(-1)}/schema.json`,
    };

  const origin = site.plugins.flatMap(sourcesOf).find((source) => source.uid === uid)?.origin ?? "";
  const file = isAbsolute(origin) ? relative(folder, origin).replaceAll(sep, "/") : "";
  const isOwn = uid !== FILE_UID && /^src\/(api|components)\//.test(file);
  return isOwn ? { editable: "all", file } : { editable: "nothing", file: null };
}

function readShape(folder: string, site: LoadedSite, uid: string, loaded: Schema): DraftShape {
  const { editable, file } = placeOf(folder, site, uid);
  const { text, schema } = file ? readSchema(join(folder, file)) : { text: null, schema: {} };
  const { attributes = {}, ...head }: Schema = schema;
  const builtIn = site.builtIn.flatMap(sourcesOf).find((source) => source.uid === uid)?.schema as
    Schema | undefined;
  const isOwn = (name: string): boolean =>
    Object.hasOwn(attributes, name) && !Object.hasOwn(builtIn?.attributes ?? {}, name);
  return {
    uid,
    saved: { uid, file, text, loaded },
    editable,
    file,
    head,
    fields: Object.entries(attributes)
      .filter(([name]) => isOwn(name))
      .map(([name, attribute]) => ({ name, savedName: name, attribute })),
    fixed: Object.fromEntries(Object.entries(loaded.attributes ?? {}).filter(([name]) => !isOwn(name))),
  };
}

/** The running site's types and components, each with what its file in `folder` holds now. */
export function readDraft(folder: string, site: LoadedSite): Draft {
  const shapes = [...site.model.types.values(), ...site.model.components.values()].map(({ uid, schema }) =>
    readShape(folder, site, uid, schema as Schema),
  );
  return { shapes, removed: [], usedByCode: uidsUsedByCode(folder, shapes) };
}
