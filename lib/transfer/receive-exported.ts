import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { extname } from "node:path";
import {
  CmsError,
  identify,
  kilobytes,
  mediaKindOf,
  newHash,
  receiveFile,
  type Context,
  type ReceivedFile,
} from "@/lib/cms";
import { putBytes } from "./bytes";
import { harmless, hasSignature, isXml, pictureTypeNamed } from "./file-types";

/** `flaw` says, for the report, why it is kept as it is. */
export type ImportedFile = ReceivedFile & { flaw?: string };

interface ExportedFile {
  name: string;
  /** Its type in the site that it came from, if the export records that. */
  mime?: string | undefined;
  /** Its address there, if it is to keep it. */
  address?: { hash: string; suffix: string };
}

/** A signature decides, unless it would make the file one of another kind, which its fields would not take. */
function typeHeld({ name, mime }: ExportedFile, found: string): string {
  if (mime === undefined) return hasSignature(found) ? found : (pictureTypeNamed(name) ?? found);
  const recorded = harmless(mime);
  return hasSignature(found) && mediaKindOf(found) === mediaKindOf(recorded) ? found : recorded;
}

/**
 * Puts an exported file in the store. An import from Strapi takes files that an upload would refuse or give another
 * type, such as a damaged image. The site held them, so they come back as they are.
 */
export async function receiveExported(ctx: Context, file: ExportedFile, path: string): Promise<ImportedFile> {
  const { name, address } = file;
  const found = await identify(path, name);
  const mime = typeHeld(file, found.mime);
  const ext = mime === found.mime ? found.ext : extname(address ? address.hash + address.suffix : name);

  async function keepAsItIs(reason: string | undefined): Promise<ImportedFile> {
    const { hash, suffix } = address ?? { hash: newHash(name), suffix: ext };
    const key = hash + suffix;
    await putBytes(ctx, key, createReadStream(path));
    const size = kilobytes((await stat(path)).size);
    const facts = { mime, ext, hash, size, url: `/uploads/${key}`, provider: "local" };
    const flaw = reason && `${reason} It is kept as it is, with no smaller sizes.`;
    return { name, keys: [key], facts, ...(flaw && { flaw }) };
  }

  if (mime !== found.mime) {
    const isOtherKind = mediaKindOf(mime) !== mediaKindOf(found.mime);
    return keepAsItIs(isOtherKind ? `The file ${name} cannot be read as ${mime}.` : undefined);
  }
  try {
    return await receiveFile(ctx, { name, content: createReadStream(path) }, address);
  } catch (error) {
    const isRefused = error instanceof CmsError && [400, 413].includes(error.status);
    // With no record of its type, nothing shows that a site ever served it as one that can hold script.
    if (!isRefused || (file.mime === undefined && isXml(mime))) throw error;
    return keepAsItIs(error.message);
  }
}
