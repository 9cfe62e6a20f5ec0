import { randomBytes } from "node:crypto";
import { createWriteStream } from "node:fs";
import { join, parse } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import slugify from "@sindresorhus/slugify";
import { authorize } from "../access/rights";
import type { Context } from "../context";
import { CmsError, invalid } from "../errors";
import { limits } from "../limits";
import type { Entry } from "../query/query";
import { FILE_UID } from "../schema/model";
import type { Dictionary } from "../values";
import type { Rendition } from "./file-schema";
import { identify } from "./identify";
import { processImage } from "./images";

interface Upload {
  name: string;
  content: Buffer | Readable;
  alternativeText?: string | null;
  caption?: string | null;
}

/** A file whose bytes are in the store, and which has no entry yet. */
export interface ReceivedFile {
  name: string;
  facts: Dictionary;
  keys: string[];
}

export function kilobytes(bytes: number): number {
  return Math.round(bytes / 10) / 100;
}

async function writeWithinLimit(content: Buffer | Readable, path: string): Promise<number> {
  let bytes = 0;
  async function* counted(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    for await (const chunk of chunks) {
      bytes += chunk.length;
      if (bytes > limits.uploadBytes) {
        throw new CmsError(
          "PayloadTooLargeError",
          `A file is at most ${limits.uploadBytes / 1024 / 1024} MB.`,
        );
      }
      yield chunk;
    }
  }
  await pipeline(
    Buffer.isBuffer(content) ? Readable.from([content]) : content,
    counted,
    createWriteStream(path),
  );
  return bytes;
}

export function newHash(name: string): string {
  const stem = slugify(parse(name).name, { separator: "_", decamelize: false }).slice(0, 60) || "file";
  return `${stem}_${randomBytes(8).toString("hex")}`;
}

/**
 * Streams a file into the store. This is the slow half of an upload, so it needs no transaction.
 * Content that is `replacing` a file's keeps that file's hash, at an address of its own, unless a `suffix`
 * says what follows the hash: so an imported file keeps the address that it had.
 */
export async function receiveFile(
  ctx: Context,
  { name, content }: Upload,
  replacing?: { hash: string; suffix?: string },
): Promise<ReceivedFile> {
  authorize(ctx, ctx.documents(FILE_UID).type, replacing ? "update" : "create");
  return ctx.files.withScratch(async (scratch) => {
    const original = join(scratch, "original");
    const bytes = await writeWithinLimit(content, original);
    if (bytes === 0) throw invalid(`The file ${name} is empty.`);
    const { mime, ext } = await identify(original, name);
    const { width, height, resized } = await processImage(original, mime, scratch);

    const hash = replacing?.hash ?? newHash(name);
    const edition = replacing ? `.${randomBytes(4).toString("hex")}` : "";
    const keys: string[] = [];
    async function keep(path: string, ownHash: string): Promise<Rendition> {
      const key = ownHash + (replacing?.suffix ?? edition + ext);
      await ctx.files.put(key, path).catch(async (error: unknown) => {
        await discardFiles(ctx, [{ keys }]);
        throw error;
      });
      keys.push(key);
      return { hash: ownHash, ext, mime, url: `/uploads/${key}` };
    }

    const formats: Dictionary = {};
    for (const { format, path, bytes: sizeInBytes, ...size } of resized) {
      const rendition = await keep(path, `${format}_${hash}`);
      formats[format] = {
        name: `${format}_${name}`,
        ...rendition,
        path: null,
        ...size,
        size: kilobytes(sizeInBytes),
        sizeInBytes,
      };
    }
    const facts = {
      ...(await keep(original, hash)),
      width,
      height,
      size: kilobytes(bytes),
      provider: "local",
    };
    return { name, keys, facts: { ...facts, formats: resized.length > 0 ? formats : null } };
  });
}

/** Gives a received file its entry. `info` is what its sender may say of it: name, alt text, caption. */
export function registerFile(ctx: Context, { name, facts }: ReceivedFile, info: Dictionary): Promise<Entry> {
  return ctx.documents(FILE_UID).create({ data: { name, ...info } }, facts);
}

/** Tidies up after a failure, which a failure of its own must not hide. */
export async function discardFiles(
  ctx: Context,
  received: readonly Pick<ReceivedFile, "keys">[],
): Promise<void> {
  try {
    for (const key of received.flatMap(({ keys }) => keys)) await ctx.files.remove(key);
  } catch (error) {
    console.error("The bytes of a failed upload stay in the file store:", error);
  }
}

export async function uploadFile(ctx: Context, upload: Upload): Promise<Entry> {
  const received = await receiveFile(ctx, upload);
  const { alternativeText, caption } = upload;
  return registerFile(ctx, received, { alternativeText, caption }).catch(async (error: unknown) => {
    await discardFiles(ctx, [received]);
    throw error;
  });
}
