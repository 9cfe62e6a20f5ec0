import { stat } from "node:fs/promises";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { guardFor, type ArchiveEntry, type ArchiveOptions, type Guard } from "./entry";
import { archiveKind } from "./kind";
import { ImportError } from "../import-error";

/** A zip archive whose files can be read in any order, and more than once. */
export interface Zip {
  entries: ReadonlyMap<string, ArchiveEntry>;
  close(): void;
}

const FILE_TYPE_BITS = 0o170000;
/** Unstated (as on Windows), a file, a folder. */
const PLAIN_TYPES = [0, 0o100000, 0o040000];

/** Checks every entry's name, kind and size before any is read. */
export async function openZip(file: string, options: ArchiveOptions = {}): Promise<Zip> {
  const guard = guardFor(file, (await stat(file)).size, options);
  if ((await archiveKind(file)) !== "zip") throw guard.wrongKind("zip");
  let zip: yauzl.ZipFile | undefined;
  try {
    zip = await yauzl.openPromise(file, { autoClose: false, decodeStrings: false });
    return { entries: await listFiles(zip, guard), close: zip.close.bind(zip) };
  } catch (error) {
    zip?.close();
    throw guard.damaged(error);
  }
}

async function listFiles(zip: yauzl.ZipFile, guard: Guard): Promise<Map<string, ArchiveEntry>> {
  const files = new Map<string, ArchiveEntry>();
  let total = 0;
  for await (const entry of zip.eachEntry()) {
    const name = nameOf(entry);
    const path = guard.safePath(name);
    if (!PLAIN_TYPES.includes((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS))
      throw guard.notAFile(name);
    if (name.endsWith("/") || path.startsWith("__MACOSX/")) continue;
    if (entry.isEncrypted()) throw new ImportError(`"${name}" has a password. Zip it again without one.`);
    // yauzl fails an entry that holds more than it states, so the stated sizes can be trusted.
    guard.checkSize((total += entry.uncompressedSize));
    const body = { [Symbol.asyncIterator]: () => bodyOf(zip, entry, guard) };
    files.set(path, { path, size: entry.uncompressedSize, body });
  }
  return files;
}

/** macOS writes names in UTF-8 without saying so. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  const UTF8 = 0x800;
  const flags = fileNameRaw.toString().includes("\ufffd") ? generalPurposeBitFlag : UTF8;
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

async function* bodyOf(zip: yauzl.ZipFile, entry: yauzl.Entry, guard: Guard): AsyncGenerator<Buffer> {
  try {
    let checksum = 0;
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error("An entry's checksum is wrong");
  } catch (error) {
    throw guard.damaged(error);
  }
}
