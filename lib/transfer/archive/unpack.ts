import { createWriteStream } from "node:fs";
import { mkdir } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { ImportError } from "../import-error";
import type { ArchiveEntry } from "./entry";
import { archiveKind } from "./kind";
import { readTar, type TarOptions } from "./tar";
import { openZip } from "./zip";

const FAULTS_OF_NAME = ["EEXIST", "EISDIR", "ENOTDIR", "ENAMETOOLONG"];

/** Streams the files of a tar, tar.gz or zip archive. */
export async function* readArchive(file: string, options: TarOptions = {}): AsyncGenerator<ArchiveEntry> {
  if (options.decipher || (await archiveKind(file)) !== "zip") return yield* readTar(file, options);
  const zip = await openZip(file, options);
  try {
    yield* zip.entries.values();
  } finally {
    zip.close();
  }
}

/** Writes an archive's files under a new or empty folder, which the caller removes. Answers their paths within it. */
export async function unpackArchive(
  file: string,
  folder: string,
  options: TarOptions = {},
): Promise<string[]> {
  const paths = new Set<string>();
  for await (const entry of readArchive(file, options)) {
    const target = path.join(folder, entry.path);
    try {
      await mkdir(path.dirname(target), { recursive: true });
      await pipeline(entry.body, createWriteStream(target));
    } catch (error) {
      if (!FAULTS_OF_NAME.includes(String((error as NodeJS.ErrnoException).code))) throw error;
      throw new ImportError(
        `${path.basename(file)} is refused: its entry "${entry.path}" has too long a name, or one that is both a file's and a folder's.`,
      );
    }
    paths.add(entry.path);
  }
  return [...paths];
}
