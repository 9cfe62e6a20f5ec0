import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { SetupError, type Plugin, type SchemaSource } from "@/lib/cms";
import { decodeConfig } from "./decode-config";

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return [];
    throw error;
  }
}

function readSchema(uid: string, file: string): SchemaSource {
  try {
    return { uid, origin: file, schema: JSON.parse(decodeConfig(readFileSync(file))) };
  } catch (error) {
    throw new SetupError(`${file}: ${(error as Error).message}`);
  }
}

function contentTypesIn(apis: string): SchemaSource[] {
  return namesIn(apis).flatMap((api) =>
    namesIn(join(apis, api, "content-types")).flatMap((name) => {
      const file = join(apis, api, "content-types", name, "schema.json");
      return existsSync(file) ? readSchema(`api::${api}.${name}`, file) : [];
    }),
  );
}

function componentsIn(folder: string): SchemaSource[] {
  return namesIn(folder).flatMap((category) =>
    namesIn(join(folder, category))
      .filter((name) => name.endsWith(".json"))
      .map((name) => readSchema(`${category}.${basename(name, ".json")}`, join(folder, category, name))),
  );
}

/** A folder in Strapi's layout, as a plugin. */
export function loadProject(folder: string): Plugin {
  const source = join(folder, "src");
  if (!existsSync(source)) throw new SetupError(`${folder} is not a project: it has no src folder.`);
  return {
    name: "project",
    contentTypes: contentTypesIn(join(source, "api")),
    components: componentsIn(join(source, "components")),
  };
}
