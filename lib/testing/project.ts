import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { quickFolder } from "./quick-folder";

/** Removed when the test ends. */
export async function temporaryFolder(): Promise<string> {
  const folder = await mkdtemp(join(quickFolder, "masthead-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** The `schema.json` of a collection type whose plural adds an s, by its path in a project. */
export function collection(name: string, attributes: object, rest: object = {}): Record<string, object> {
  const info = { singularName: name, pluralName: `${name}s` };
  return { [`src/api/${name}/content-types/${name}/schema.json`]: { info, attributes, ...rest } };
}

/** Writes files, by their paths, into a new folder. Objects are written as JSON. */
export async function writeProject(...parts: Record<string, string | object>[]): Promise<string> {
  const folder = await temporaryFolder();
  for (const [path, content] of parts.flatMap((part) => Object.entries(part))) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), typeof content === "string" ? content : JSON.stringify(content));
  }
  return folder;
}

/** The model that Strapi's answers were recorded on: every kind of field and relation, in two locales. */
export const restaurantModel = {
  project: join(import.meta.dirname, "../../e2e/conformance/project"),
  headless: true,
  settings: { LOCALES: "en,fr" },
};
