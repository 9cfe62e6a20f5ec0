import { systemActor } from "../access/actor";
import { fileTag } from "../cache/changes";
import type { Context } from "../context";
import { FILE_UID } from "../schema/model";
import { hashesIn, keyOf, renditionsOf, type Rendition, type StoredFile } from "./file-schema";
import type { FileContent } from "./file-store";

type File = StoredFile & { documentId: string };

function hasBeenReplaced(file: StoredFile): boolean {
  return keyOf(file) !== file.hash + file.ext;
}

/** The files that these keys may belong to, whoever is asking. */
export async function filesBehind(ctx: Context, keys: readonly string[]): Promise<File[]> {
  const filters = { hash: { $in: [...new Set(keys.flatMap(hashesIn))] } };
  return (await ctx
    .as(systemActor("uploads"))
    .documents(FILE_UID)
    .findMany({ filters })) as unknown as File[];
}

/**
 * Articles and other sites still hold the earlier addresses of a replaced file, and those of sizes that an import
 * did not bring. Both lead to what the file has now.
 */
export function renditionAt(
  key: string,
  candidates: File[],
): { file: File; rendition: Rendition } | undefined {
  const hashes = hashesIn(key);
  const files = candidates.filter(({ hash }) => hashes.includes(hash));
  for (const file of files) {
    const rendition = renditionsOf(file).find((one) => keyOf(one) === key);
    if (rendition) return { file, rendition };
  }
  const file = files.find((one) => hasBeenReplaced(one) || key.endsWith(`_${keyOf(one)}`));
  return file && { file, rendition: renditionsOf(file).find((one) => one.hash === hashes[0]) ?? file };
}

/** The bytes behind `/uploads/<key>`, for anyone who has that address. A binned file has none. */
export async function openUpload(
  ctx: Context,
  key: string,
): Promise<(FileContent & { mime: string; tag: string }) | { movedTo: string } | null> {
  const found = renditionAt(key, await filesBehind(ctx, [key]));
  if (!found) return null;
  const { file, rendition } = found;
  if (keyOf(rendition) !== key) return { movedTo: rendition.url };
  const content = await ctx.files.open(key);
  return content && { ...content, mime: rendition.mime, tag: fileTag(file.documentId) };
}
