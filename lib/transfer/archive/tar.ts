import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { pipeline, Readable, type Transform } from "node:stream";
import { createGunzip } from "node:zlib";
import { extract, pack } from "tar-stream";
import { guardFor, type ArchiveEntry, type ArchiveOptions, type Guard } from "./entry";
import { kindOfHead, readHead } from "./kind";

export interface TarOptions extends ArchiveOptions {
  /** Makes the decipher of an encrypted archive. */
  decipher?: () => Transform;
}

const BLOCK = 512;
const END_MARK = Buffer.alloc(2 * BLOCK);

/** Streams the files of a tar archive, gzipped or not. It is known to be whole only once the last has been read. */
export async function* readTar(file: string, options: TarOptions = {}): AsyncGenerator<ArchiveEntry> {
  const guard = guardFor(file, (await stat(file)).size, options);
  const head = await readHead(file);
  const kind = kindOfHead(options.decipher ? decipherHead(head, options.decipher()) : head);
  if (kind !== "tar" && kind !== "tar.gz") throw guard.wrongKind("tar");

  let bytes: Readable = createReadStream(file);
  if (options.decipher) bytes = chain(bytes, options.decipher());
  if (kind === "tar.gz") bytes = chain(bytes, createGunzip());
  const entries = extract();
  const source = Readable.from(checked(bytes, guard));
  source.on("error", (error) => entries.destroy(error)).pipe(entries as unknown as NodeJS.WritableStream);
  try {
    for await (const entry of entries) {
      const { name, type, size } = entry.header;
      const path = guard.safePath(name);
      if (type === "file" || type === "contiguous-file") {
        guard.checkSize(entry.offset + size);
        yield { path, size, body: bodyOf(entry as AsyncIterable<Buffer>, guard) };
      } else if (type !== "directory") throw guard.notAFile(name);
      entry.resume();
    }
  } catch (error) {
    throw guard.damaged(error);
  } finally {
    source.destroy();
  }
}

/** The first bytes of what a decipher makes of a file's head. */
export function decipherHead(head: Buffer, decipher: Transform): Buffer {
  decipher.write(head);
  const plain = decipher.read() as Buffer | null;
  decipher.destroy();
  return plain ?? Buffer.alloc(0);
}

/** A fault in an earlier stage destroys the later ones, so it reaches whoever reads the last. */
function chain(from: Readable, to: Transform): Readable {
  return pipeline(from, to, () => {});
}

async function* checked(bytes: AsyncIterable<Buffer>, guard: Guard): AsyncGenerator<Buffer> {
  let total = 0;
  let tail: Buffer = Buffer.alloc(0);
  for await (const chunk of bytes) {
    if (total === 0 && chunk.length >= BLOCK && kindOfHead(chunk) !== "tar") throw guard.wrongKind("tar");
    guard.checkSize((total += chunk.length));
    tail = Buffer.concat([tail, chunk.subarray(-END_MARK.length)]).subarray(-END_MARK.length);
    yield chunk;
  }
  // Cut between two entries, a plain tar would otherwise pass for a shorter one.
  if (!tail.equals(END_MARK)) throw new Error("The archive has no end mark");
}

async function* bodyOf(body: AsyncIterable<Buffer>, guard: Guard): AsyncGenerator<Buffer> {
  try {
    yield* body;
  } catch (error) {
    throw guard.damaged(error);
  }
}

export interface TarInput {
  path: string;
  /** A tar states each size ahead of the bytes, so a stream needs it given. */
  content: string | Buffer | { size: number; body: AsyncIterable<Uint8Array> };
}

/** The bytes of a plain tar archive, made as they are read. */
export function writeTar(files: AsyncIterable<TarInput> | Iterable<TarInput>): Readable {
  const archive = pack();
  async function addAll(): Promise<void> {
    for await (const { path, content } of files) {
      const bytes = typeof content === "string" ? Buffer.from(content) : content;
      const { size, body } = Buffer.isBuffer(bytes) ? { size: bytes.length, body: [bytes] } : bytes;
      await new Promise<void>((resolve, reject) => {
        const sink = archive.entry({ name: path, size }, (error) => (error ? reject(error) : resolve()));
        sink.on("error", reject);
        Readable.from(body)
          .on("error", reject)
          .pipe(sink as unknown as NodeJS.WritableStream);
      });
    }
    archive.finalize();
  }
  addAll().catch((error: Error) => archive.destroy(error));
  return Readable.from(archive as AsyncIterable<Buffer>, { objectMode: false });
}
