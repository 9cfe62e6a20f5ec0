import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Model } from "@/lib/cms";
import { archiveKind, unpackArchive } from "./archive";
import { isBackup } from "./backup/read-backup";
import { ImportError } from "./import-error";
import type { ImportOptions } from "./options";
import type { Reader } from "./reader";
import { readers } from "./readers";

export interface Detected {
  reader: Reader;
  path: string;
}

/** What file managers add to an archive. */
const CLUTTER = /^(\.|__MACOSX$|Thumbs\.db$)/;
/** A Word, OpenDocument or EPUB file is a zip too, and is no folder of posts. */
const PACKAGE_MARK = /^(\[Content_Types\]\.xml|mimetype)$/;

async function claim(path: string, options: ImportOptions): Promise<Detected | undefined> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new ImportError(`There is no file or folder at ${path}.`);
  if (found.isFile() && found.size === 0) throw new ImportError(`${path} is empty.`);
  for (const reader of readers) if (await reader.recognises(path, options)) return { reader, path };
  return undefined;
}

function unknownFormat(path: string): ImportError {
  const formats = readers.map(({ reads }) => reads).join("; ");
  return new ImportError(`${path} is in a format that Masthead does not read. It imports ${formats}.`);
}

/** Throws an `ImportError` if no reader knows the format. */
async function detect(path: string, options: ImportOptions): Promise<Detected> {
  return (await claim(path, options)) ?? Promise.reject(unknownFormat(path));
}

/** People pack a folder as often as its contents, and a single file too. */
async function innermost(folder: string): Promise<string> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const [only, other] = entries.filter(({ name }) => !CLUTTER.test(name));
  return only && !other ? join(folder, only.name) : folder;
}

/** Like `detect`, but an archive that no reader claims is unpacked into `folder`, and offered again. */
export async function detectWithin(path: string, options: ImportOptions, folder: string): Promise<Detected> {
  // A gzip file need not be a tar. What is wrong with one that no reader claims is told when it is unpacked.
  if (await isBackup(path).catch(() => false))
    throw new ImportError(`${path} is a backup of a whole site. \`masthead restore\` reads it.`);
  const claimed = await claim(path, options);
  if (claimed) return claimed;
  if (!(await archiveKind(path))) throw unknownFormat(path);
  const paths = await unpackArchive(path, folder);
  if (paths.length === 0) throw new ImportError(`${path} is empty.`);
  if (paths.some((name) => PACKAGE_MARK.test(name))) throw unknownFormat(path);
  return detect(await innermost(folder), options);
}

export function checkTypes({ reader, path }: Detected, { type }: ImportOptions, model: Model): void {
  if (!reader.types) return;
  if (type !== undefined && !reader.types.includes(type))
    throw new ImportError(`${path} can be imported as ${reader.types.join(" or ")}, but not as "${type}".`);
  const routes = [...model.types.values()].map(({ route }) => route);
  const missing = reader.types.find((route) => !routes.includes(route));
  if (missing) throw new ImportError(`A ${reader.format} makes ${missing}, which --headless leaves out.`);
}
