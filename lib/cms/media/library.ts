import { z } from "zod";
import { parseForm } from "../access/parse-form";
import type { Context } from "../context";
import type { Page } from "../documents/reading";
import { FILE_UID } from "../schema/model";
import { authorizeLibrary } from "./folders";

const ofMime = (start: string): object => ({ mime: { $startsWith: `${start}/` } });
const playable = { images: ofMime("image"), videos: ofMime("video"), audios: ofMime("audio") };
const filterOfKind = { ...playable, files: { $not: { $or: Object.values(playable) } } };

const libraryQuery = z.strictObject({
  /** A folder's id, or `top`. Without it, the whole library is listed. */
  folder: z
    .union([z.literal("top"), z.coerce.number().pipe(z.int32())], "folder is an id, or top.")
    .optional(),
  kinds: z.array(z.enum(["images", "videos", "audios", "files"])).optional(),
  documentId: z.string().optional(),
  _q: z.string().optional(),
  sort: z
    .string()
    .regex(/^(createdAt|updatedAt|name|size):(asc|desc)$/, "sort is such as name:asc.")
    .optional(),
  pagination: z.unknown().optional(),
});

/** A page of the media library. Unlike the upload API, it tells each file's folder and counts the matches. */
export async function browseLibrary(ctx: Context, input: unknown): Promise<Page> {
  authorizeLibrary(ctx, "find");
  const { folder, kinds, documentId, ...params } = parseForm(libraryQuery, input);
  const filters = {
    ...(documentId !== undefined && { documentId }),
    ...(folder !== undefined && { folderId: folder === "top" ? { $null: true } : folder }),
    ...(kinds?.length && { $or: kinds.map((kind) => filterOfKind[kind]) }),
  };
  const folderField = ctx.documents(FILE_UID).type.attributes.filter(({ name }) => name === "folderId");
  const files = ctx.as({ ...ctx.actor, privateFields: new Set(folderField) }).documents(FILE_UID);
  return files.findPage({ ...params, filters, withEditorial: true });
}
