import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { CmsError } from "@/lib/cms";
import { fileSchemaOf, type Draft, type DraftShape } from "./draft";
import { codeOf } from "./project-code";

/** Where the code of a removed type is kept. Nothing loads it from there. */
export const KEPT_CODE = ".removed";

/** A path from the project's folder, and its content. Null is no file. */
export interface FileChange {
  path: string;
  before: Buffer | null;
  after: Buffer | null;
}

/** A file that says the same is left alone, however it is formatted. */
export function hasChanged(shape: DraftShape): boolean {
  const { saved, file, fields } = shape;
  if (!saved || saved.file !== file) return true;
  if (saved.text === null) return fields.length > 0;
  const [before, after] = [saved.text, JSON.stringify(fileSchemaOf(shape))].map((text) => JSON.parse(text));
  const order = (schema: { attributes?: object }): string => Object.keys(schema.attributes ?? {}).join();
  return !isDeepStrictEqual({ attributes: {}, ...before }, after) || order(before) !== order(after);
}

export function fileChanges(folder: string, { shapes, removed }: Draft): FileChange[] {
  const read = (path: string): Buffer | null =>
    existsSync(join(folder, path)) ? readFileSync(join(folder, path)) : null;
  const changed = shapes.filter(hasChanged);
  const contents = new Map<string, Buffer | null>();
  for (const { saved } of [...removed, ...changed]) if (saved?.file) contents.set(saved.file, null);

  for (const path of removed.flatMap(({ saved }) => (saved?.file ? codeOf(folder, saved.file) : []))) {
    let kept = `${KEPT_CODE}/${path}`;
    while (read(kept)) kept += "~";
    contents.set(path, null).set(kept, read(path));
  }
  for (const shape of changed) {
    if (shape.file === null) continue;
    if (!contents.has(shape.file) && read(shape.file))
      throw new CmsError("ConflictError", `${shape.file} exists but is not loaded. Mend or remove it first.`);
    const schema = fileSchemaOf(shape);
    const isEmptyExtension = isDeepStrictEqual(schema, { attributes: {} });
    contents.set(shape.file, isEmptyExtension ? null : Buffer.from(`${JSON.stringify(schema, null, 2)}\n`));
  }
  return [...contents].map(([path, after]) => ({ path, before: read(path), after }));
}

function removeWithEmptyFolders(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true });
  for (let parent = dirname(path); parent !== "src" && parent !== "."; parent = dirname(parent)) {
    const full = join(folder, parent);
    if (!existsSync(full) || readdirSync(full).length > 0) return;
    rmdirSync(full);
  }
}

/** Puts each file in one of its two states. Files are written before any is removed, and each wholly or not at all. */
export function writeFiles(folder: string, changes: readonly FileChange[], state: "before" | "after"): void {
  for (const { path, [state]: content } of changes) {
    if (!content) continue;
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.partial`, content);
    renameSync(`${file}.partial`, file);
  }
  for (const { path, [state]: content } of changes) if (!content) removeWithEmptyFolders(folder, path);
}
