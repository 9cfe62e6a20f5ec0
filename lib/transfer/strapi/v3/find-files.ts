import { readdir, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { ImportError } from "../../import-error";
import { peekText } from "../../text/open-text";
import { isDumpArchive, splitDumpArchive } from "./mongo/bson-file";
import { BSON_FILE } from "./mongo/read-collection";

export const MODEL_FILE = /\.settings\.json$/i;
const JSON_FILE = /\.(json|jsonl|ndjson)$/i;
const ARCHIVE_FILE = /(\.(archive|dump|agz|gz)|^[^.]+)$/i;
/** A project's folders that hold neither models nor a dump, but may hold very many files. */
const OTHER_FOLDER = /^(\..*|node_modules|build|config|documentation|translations|__MACOSX)$/;
const DEEPEST = 6;

export interface Found {
  /** Models and components. */
  definitions: string[];
  /** Files that may each hold a collection. */
  data: string[];
  uploads: string | undefined;
}

async function* pathsIn(folder: string, depth = 0): AsyncGenerator<{ path: string; isUploads: boolean }> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isFile() && !entry.name.startsWith(".")) yield { path, isUploads: false };
    if (!entry.isDirectory() || OTHER_FOLDER.test(entry.name) || depth === DEEPEST) continue;
    if (entry.name === "uploads" && basename(folder) !== "api") yield { path, isUploads: true };
    else yield* pathsIn(path, depth + 1);
  }
}

async function isDefinition(path: string): Promise<boolean> {
  if (!/\.json$/i.test(path) || /\.metadata\.json$/.test(path)) return false;
  const head = await peekText(path);
  return (
    /^\s*\{/.test(head) &&
    /"attributes"\s*:/.test(head) &&
    !/"_id"\s*:/.test(head) &&
    (MODEL_FILE.test(path) || /"(collectionName|info)"\s*:/.test(head))
  );
}

export async function looksLikeCollection(path: string): Promise<boolean> {
  if (BSON_FILE.test(path)) return (await stat(path)).size > 0;
  return /"_id"\s*:\s*\{\s*"\$oid"/.test(await peekText(path));
}

export async function isMongoDump(path: string): Promise<boolean> {
  if (!(await stat(path)).isDirectory()) return BSON_FILE.test(path) || isDumpArchive(path);
  for await (const { path: file } of pathsIn(path)) {
    if (BSON_FILE.test(file) || (MODEL_FILE.test(file) && (await isDefinition(file)))) return true;
    if (/(^|\.)(core_store|upload_file)\.json$/.test(basename(file))) return true;
  }
  return false;
}

/** Sorts the files of a folder, or of an archive of `mongodump`, wherever in it they stand. */
export async function findFiles(path: string, scratch: string): Promise<Found> {
  const found: Found = { definitions: [], data: [], uploads: undefined };
  let unpacked = 0;
  async function addArchive(file: string): Promise<void> {
    const folder = join(scratch, `unpacked-${++unpacked}`);
    await splitDumpArchive(file, folder);
    await addFolder(folder);
  }
  async function addFolder(folder: string): Promise<void> {
    for await (const { path: file, isUploads } of pathsIn(folder)) {
      if (isUploads) found.uploads ??= file;
      else if (
        MODEL_FILE.test(file) ||
        /[/\\]components[/\\][^/\\]+[/\\][^/\\]+\.json$/.test(file.slice(folder.length)) ||
        (await isDefinition(file))
      )
        found.definitions.push(file);
      else if (BSON_FILE.test(file) || (JSON_FILE.test(file) && !/\.metadata\.json$/.test(file)))
        found.data.push(file);
      else if (ARCHIVE_FILE.test(basename(file)) && (await isDumpArchive(file))) await addArchive(file);
    }
  }
  if ((await stat(path)).isDirectory()) await addFolder(path);
  else if (BSON_FILE.test(path))
    throw new ImportError(`${basename(path)} is one collection. Name the folder that holds the whole dump.`);
  else await addArchive(path);
  return found;
}

/** The file that holds a collection. Compass, and an archive, put the database's name in front. */
export function fileOf({ data }: Found, collection: string): string | undefined {
  const stemOf = (file: string): string =>
    basename(file).replace(BSON_FILE, "").replace(JSON_FILE, "").toLowerCase();
  const name = collection.toLowerCase();
  const [file, other] = data.filter(
    (file) => stemOf(file) === name || stemOf(file).replace(/^[^.]+\./, "") === name,
  );
  if (file && other) {
    const names = [file, other].map((path) => path.split(/[/\\]/).slice(-2).join("/"));
    throw new ImportError(
      `Both ${names.join(" and ")} hold the collection ${collection}. Keep one dump of one database.`,
    );
  }
  return file;
}
