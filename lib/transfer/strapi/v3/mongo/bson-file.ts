import { createReadStream } from "node:fs";
import { appendFile, mkdir, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { deserialize } from "bson";
import { guardFor } from "../../../archive/entry";
import { archiveKind } from "../../../archive/kind";

/** MongoDB's own limit is 16 MB. */
const LARGEST = 17 * 1024 * 1024;
/** What `mongodump --archive` starts with, and ends each run of documents with. Neither can be a length. */
const ARCHIVE_MARK = 0x8199e26d | 0;
const END_OF_RUN = -1;
const WRITE_BYTES = 1024 * 1024;

/** A file's bytes, unzipped if `--gzip` was given. */
async function* bytesOf(path: string): AsyncGenerator<Buffer> {
  const guard = guardFor(path, (await stat(path)).size, {});
  const isZipped = (await archiveKind(path)) === "tar.gz";
  const file = createReadStream(path);
  let total = 0;
  for await (const chunk of (isZipped
    ? pipeline(file, createGunzip(), () => {})
    : file) as AsyncIterable<Buffer>) {
    guard.checkSize((total += chunk.length));
    yield chunk;
  }
}

/** Each document's bytes, which begin with their length, and an archive's marks between them. */
async function* framesOf(path: string): AsyncGenerator<Buffer | number> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of bytesOf(path)) {
    rest = Buffer.concat([rest, chunk]);
    while (rest.length >= 4) {
      const length = rest.readInt32LE();
      const isMark = length === ARCHIVE_MARK || length === END_OF_RUN;
      if (!isMark && (length < 5 || length > LARGEST))
        throw new RangeError(`No document has ${length} bytes.`);
      if (length > rest.length) break;
      yield isMark ? length : rest.subarray(0, length);
      rest = rest.subarray(isMark ? 4 : length);
    }
  }
  if (rest.length > 0) throw new RangeError("The last document is not whole.");
}

function damaged(path: string, error: unknown): unknown {
  return guardFor(path, 0, {}).damaged(error);
}

export async function* readBson(path: string): AsyncGenerator<unknown> {
  try {
    for await (const frame of framesOf(path)) yield deserialize(frame as Buffer, { useBigInt64: true });
  } catch (error) {
    throw damaged(path, error);
  }
}

export async function isDumpArchive(path: string): Promise<boolean> {
  try {
    for await (const chunk of bytesOf(path)) return chunk.readInt32LE() === ARCHIVE_MARK;
    return false;
  } catch {
    return false;
  }
}

/** Writes an archive's collections as the files that `mongodump` makes without `--archive`. */
export async function splitDumpArchive(path: string, folder: string): Promise<void> {
  const unfinished = new Set<string>();
  const held: Buffer[] = [];
  let [isPrelude, file, heldBytes] = [true, "", 0];
  const fileOf = ({ db, collection }: Record<string, unknown>): string =>
    join(folder, `${encodeURIComponent(`${db}.${collection}`)}.bson`);
  async function flush(): Promise<void> {
    if (file) await appendFile(file, Buffer.concat(held.splice(0)));
    heldBytes = 0;
  }
  await mkdir(folder, { recursive: true });
  try {
    for await (const frame of framesOf(path)) {
      if (frame === END_OF_RUN) {
        await flush();
        [isPrelude, file] = [false, ""];
      } else if (typeof frame === "number") continue;
      else if (file) {
        held.push(frame);
        if ((heldBytes += frame.length) > WRITE_BYTES) await flush();
      } else {
        // The prelude lists the collections. After it, each run starts with a header that names one.
        const header = deserialize(frame);
        if (!isPrelude) file = fileOf(header);
        if (header.EOF) unfinished.delete(file);
        else if (header.collection && header.type !== "view") unfinished.add(fileOf(header));
      }
    }
    if (isPrelude || unfinished.size > 0)
      throw new RangeError(`${basename(path)} ends before its collections do.`);
  } catch (error) {
    throw damaged(path, error);
  }
}
