import { readdirSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { readConfigFile, SetupError } from "@/lib/cms";

/** TypeScript comes first, in case a compiler has left its output beside the source. */
const EXTENSIONS = [".ts", ".mts", ".cts", ".js", ".mjs", ".cjs", ".json"];

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith("."))
      .sort();
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return [];
    throw error;
  }
}

/** The file that a path without an extension stands for. */
export function findModule(stem: string): string | undefined {
  return [stem, join(stem, "index")].flatMap((path) => EXTENSIONS.map((ext) => path + ext)).find(isFile);
}

/** A folder's modules by name, without type declarations and tests. */
export function modulesIn(folder: string): Map<string, string> {
  const names = namesIn(folder)
    .map((name) => parse(name))
    .filter(({ name, ext }) => EXTENSIONS.includes(ext) && !/\.(d|test|spec)$/.test(name));
  return new Map(names.map(({ name, base }) => [name, findModule(join(folder, name)) ?? join(folder, base)]));
}

export function readJson(file: string): unknown {
  const text = readConfigFile(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position ? `:${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new SetupError(`${file}${line}: ${message}`);
  }
}
