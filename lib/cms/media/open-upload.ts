import { systemActor } from "../access/actor";
import { fileTag } from "../cache/changes";
import type { Context } from "../context";
import { FILE_UID } from "../schema/model";
import { hashesIn, keyOf, renditionsOf, type StoredFile } from "./file-schema";
import type { FileContent } from "./file-store";

function hasBeenReplaced(file: StoredFile): boolean {
  return keyOf(file) !== file.hash + file.ext;
}

/**
 * The bytes behind `/uploads/<key>`, for anyone who has that address. A binned file has none. The earlier
 * addresses of a replaced file, which articles and other sites still hold, lead to its present one.
 */
export async function openUpload(
  ctx: Context,
  key: string,
): Promise<(FileContent & { mime: string; tag: string }) | { movedTo: string } | null> {
  const hashes = hashesIn(key);
  const files = (await ctx
    .as(systemActor("uploads"))
    .documents(FILE_UID)
    .findMany({ filters: { hash: { $in: hashes } } })) as unknown as (StoredFile & { documentId: string })[];
  for (const file of files) {
    const rendition = renditionsOf(file).find((one) => keyOf(one) === key);
    if (!rendition) continue;
    const content = await ctx.files.open(key);
    return content && { ...content, mime: rendition.mime, tag: fileTag(file.documentId) };
  }
  const replaced = files.find(hasBeenReplaced);
  if (!replaced) return null;
  return { movedTo: (renditionsOf(replaced).find((one) => one.hash === hashes[0]) ?? replaced).url };
}
