import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { CmsError, identify, kilobytes, receiveFile, type Context, type Dictionary } from "@/lib/cms";
import { putBytes } from "../bytes";
import { UPLOAD_KEY, type ListedFile } from "./layout";

/**
 * Puts an exported file in the store, at its old address. An import from Strapi takes files that an upload
 * would refuse, such as a damaged image. The site held them, so they come back as they are, with the `flaw`.
 */
export async function receiveExported(
  ctx: Context,
  { key, name }: ListedFile,
  path: string,
): Promise<{ facts: Dictionary; flaw?: string }> {
  const { hash = "", suffix = "" } = UPLOAD_KEY.exec(key)?.groups ?? {};
  try {
    return await receiveFile(ctx, { name, content: createReadStream(path) }, { hash, suffix });
  } catch (error) {
    if (!(error instanceof CmsError) || ![400, 413].includes(error.status)) throw error;
    await putBytes(ctx, key, createReadStream(path));
    const [kind, size] = [await identify(path, name), kilobytes((await stat(path)).size)];
    return { facts: { ...kind, hash, size, url: `/uploads/${key}`, provider: "local" }, flaw: error.message };
  }
}
