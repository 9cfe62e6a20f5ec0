import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isComponent, type DraftShape } from "./draft";

/** Paths from the project's folder. */
function filesUnder(project: string, path: string): string[] {
  if (!existsSync(join(project, path))) return [];
  return readdirSync(join(project, path), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(project, `${path}/${entry.name}`) : `${path}/${entry.name}`,
    );
}

/** A type's controllers, routes, hooks and the like: all of its API's folder, unless other types live there too. */
export function codeOf(project: string, schemaFile: string): string[] {
  if (!schemaFile.startsWith("src/api/")) return [];
  const [api, own] = [3, -1].map((depth) => schemaFile.split("/").slice(0, depth).join("/")) as [
    string,
    string,
  ];
  const others = filesUnder(project, api).filter((file) => file !== schemaFile);
  const isShared = others.some((file) => file.endsWith("/schema.json"));
  return isShared ? others.filter((file) => file.startsWith(`${own}/`)) : others;
}

/** Giving one of these types another uid would break code that the builder cannot rewrite. */
export function uidsUsedByCode(project: string, shapes: readonly DraftShape[]): Set<string> {
  const code = ["src", "config"]
    .flatMap((folder) => filesUnder(project, folder))
    .filter((file) => /\.[cm]?[jt]s$/.test(file) && !file.endsWith(".d.ts"))
    .map((file) => readFileSync(join(project, file), "utf8"));
  const isUsed = ({ uid, file }: DraftShape): boolean =>
    code.some((text) => text.includes(uid)) || (file !== null && codeOf(project, file).length > 0);
  return new Set(shapes.filter((shape) => !isComponent(shape) && isUsed(shape)).map(({ uid }) => uid));
}
