import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { identify, receiveFile, type Context } from "@/lib/cms";
import { firstBytes } from "../bytes";
import { hasSignature, pictureTypeNamed } from "../file-types";
import { ImportError } from "../import-error";
import { receiveExported, type ImportedFile } from "../receive-exported";

const TEXT_NAME = /\.(txt|text|md|csv|tsv|json|xml|vtt|srt|ics|log)$/i;
const LFS_POINTER = "version https://git-lfs.";
const ONLY_TEXT = "It holds only text. If it is a Git LFS pointer, run git lfs pull.";

/** Puts a source's file in the store. One that is not what its name says is refused, unless a site exported it so. */
export async function receiveImported(
  ctx: Context,
  path: string,
  name: string,
  isExported: boolean,
): Promise<ImportedFile> {
  if (isExported) {
    if (String(await firstBytes(path, LFS_POINTER.length)) === LFS_POINTER) throw new ImportError(ONLY_TEXT);
    return receiveExported(ctx, { name }, path);
  }
  // An empty file is left to `receiveFile`, which says so.
  if ((await stat(path)).size > 0) {
    const { mime } = await identify(path, name);
    if (mime === "text/plain" && !TEXT_NAME.test(name)) throw new ImportError(ONLY_TEXT);
    if (!hasSignature(mime) && pictureTypeNamed(name)) throw new ImportError("It holds no picture.");
  }
  return receiveFile(ctx, { name, content: createReadStream(path) });
}
