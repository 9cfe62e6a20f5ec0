import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Context } from "../context";
import type { Dictionary } from "../values";
import { keyOf, storedKeysOf, type Rendition, type StoredFile } from "./file-schema";
import { discardFiles, kilobytes, newHash, type ReceivedFile } from "./upload-file";

/**
 * Copies a file's bytes and smaller sizes to an address of their own, unread: an import may have brought in what
 * an upload would refuse, such as a damaged image. Null if the store does not have the file.
 */
export async function copyFile(
  ctx: Context,
  file: StoredFile & Dictionary,
  name: string,
): Promise<ReceivedFile | null> {
  const keys: string[] = [];
  async function copy(rendition: Rendition, hash: string): Promise<Dictionary | null> {
    const source = keyOf(rendition);
    const content = storedKeysOf(file).includes(source) && (await ctx.files.open(source));
    if (!content) return null;
    const { ext, mime } = rendition;
    await ctx.files.withScratch(async (scratch) => {
      await pipeline(content.read(), createWriteStream(join(scratch, "copy")));
      await ctx.files.put(hash + ext, join(scratch, "copy"));
    });
    keys.push(hash + ext);
    return { hash, ext, mime, url: `/uploads/${hash}${ext}`, size: kilobytes(content.size) };
  }

  try {
    const hash = newHash(name);
    const original = await copy(file, hash);
    if (!original) return null;
    const formats: Dictionary = {};
    for (const [format, rendition] of Object.entries(file.formats ?? {})) {
      // A file from Strapi may have sizes of any name.
      const copied = await copy(rendition, `${format.replace(/[^a-z0-9]/gi, "-")}_${hash}`);
      if (copied) formats[format] = { ...rendition, ...copied, name: `${format}_${name}` };
    }
    const facts = { ...original, width: file.width, height: file.height, provider: "local" };
    return { name, keys, facts: { ...facts, formats: keys.length > 1 ? formats : null } };
  } catch (error) {
    await discardFiles(ctx, [{ keys }]);
    throw error;
  }
}
