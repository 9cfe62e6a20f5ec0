import { systemActor } from "../access/actor";
import type { Context } from "../context";
import { FILE_UID } from "../schema/model";
import { keyOf, renditionsOf, type StoredFile } from "./file-schema";
import type { FileContent } from "./file-store";
import { formatSizes } from "./images";

const FORMAT_PREFIX = new RegExp(`^(${Object.keys(formatSizes).join("|")})_`);

/** The bytes behind `/uploads/<key>`, for anyone who has that address. A binned file has none. */
export async function openUpload(
  ctx: Context,
  key: string,
): Promise<(FileContent & { mime: string }) | null> {
  const hash = key.replace(/\.[^.]*$/, "");
  const files = await ctx
    .as(systemActor("uploads"))
    .documents(FILE_UID)
    .findMany({ filters: { hash: { $in: [hash, hash.replace(FORMAT_PREFIX, "")] } } });
  const rendition = (files as unknown as StoredFile[])
    .flatMap(renditionsOf)
    .find((one) => keyOf(one) === key);
  const content = rendition && (await ctx.files.open(key));
  return rendition && content ? { ...content, mime: rendition.mime } : null;
}
