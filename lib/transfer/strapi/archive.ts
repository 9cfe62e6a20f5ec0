import { createDecipheriv, scryptSync } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { archiveKind, readTar, unpackArchive } from "../archive";
import { kindOfHead, readHead } from "../archive/kind";
import { decipherHead, type TarOptions } from "../archive/tar";
import { AmbiguityError, ImportError } from "../import-error";
import type { ImportOptions } from "../options";

/** A file that only Strapi's exports have. An export that was packed again may have it inside a folder. */
const PART =
  /^(.*\/)?(?:(schemas|entities|links|configuration)\/\2_\d+\.jsonl|assets\/(?:uploads|metadata)\/[^/]+)$/;
const ENTRIES_TO_JUDGE_BY = 20;

/** For an encrypted export. Throws unless the key opens it. */
async function withKey(file: string, key: string | undefined): Promise<TarOptions> {
  const question = { option: "key" as const, text: "What is the export's encryption key?", answers: [] };
  if (key === undefined)
    throw new AmbiguityError(
      `${basename(file)} is encrypted. Give the key that it was exported with, as --key.`,
      question,
    );
  const secret = scryptSync(key, "", 16);
  const options = { decipher: () => createDecipheriv("aes-128-ecb", secret, null) };
  if (kindOfHead(decipherHead(await readHead(file), options.decipher()))) return options;
  throw new AmbiguityError(
    `That --key does not open ${basename(file)}, or the file is no Strapi export.`,
    question,
  );
}

async function holdsExport(file: string): Promise<boolean> {
  let seen = 0;
  try {
    for await (const { path } of readTar(file)) {
      if (PART.test(path)) return true;
      if (++seen === ENTRIES_TO_JUDGE_BY) break;
    }
  } catch (error) {
    // A tar that cannot be read is of no use to another reader either, and this says why.
    if (!(error instanceof ImportError) || /\.(tar|tar\.gz|tgz)$/i.test(file)) throw error;
  }
  return false;
}

export async function isStrapiExport(path: string, { key }: ImportOptions): Promise<boolean> {
  if (statSync(path).isDirectory())
    return ["schemas", "entities"].some((part) => existsSync(join(path, part, `${part}_00001.jsonl`)));
  const kind = await archiveKind(path);
  return kind ? kind !== "zip" && holdsExport(path) : key !== undefined || /\.enc$/i.test(path);
}

/** The folder with the export's files: `path` itself, or one in `scratch`. */
export async function unpackExport(path: string, scratch: string, key: string | undefined): Promise<string> {
  if (statSync(path).isDirectory()) return path;
  const folder = join(scratch, "export");
  const paths = await unpackArchive(path, folder, (await archiveKind(path)) ? {} : await withKey(path, key));
  const part = paths.map((entry) => PART.exec(entry)).find(Boolean);
  if (!part) throw new ImportError(`${basename(path)} is an archive, but no Strapi export.`);
  return join(folder, part[1] ?? "");
}
