import { z } from "zod";
import type { Context } from "../context";
import { parseForm } from "../access/parse-form";
import { renditionsOf, type Rendition } from "./file-schema";
import { filesBehind, renditionAt } from "./open-upload";

const KEYS = "keys must be a list of at most 100 names of files under /uploads.";

const queryFormat = z.strictObject({ keys: z.array(z.string(KEYS).max(300, KEYS), KEYS).max(100, KEYS) });

/** Resizing rounds, so a side may be a pixel off. */
function hasShape(copy: Rendition, width: number, height: number): boolean {
  if (!copy.width || !copy.height) return false;
  const skew = Math.abs(copy.width * height - copy.height * width);
  return skew <= Math.max(width, height, copy.width, copy.height);
}

/**
 * The size of the picture at each `/uploads/<key>`, and its other sizes of that shape. Anyone may ask, since it
 * tells no more than the address itself gives away. A key of anything else is left out.
 */
export async function measurePictures(ctx: Context, query: unknown): Promise<object[]> {
  const { keys } = parseForm(queryFormat, query);
  const files = await filesBehind(ctx, keys);
  return keys.flatMap((key) => {
    const found = renditionAt(key, files);
    const { width, height } = found?.rendition ?? {};
    if (!found || !width || !height) return [];
    // Smaller copies of a GIF would stand still.
    const copies = found.file.mime === "image/gif" ? [] : renditionsOf(found.file);
    const sources = copies
      .filter((copy) => hasShape(copy, width, height))
      .map(({ url, width }) => ({ url, width }));
    return { src: `/uploads/${key}`, width, height, sources };
  });
}
