import { createReadStream, lstatSync } from "node:fs";
import { join } from "node:path";
import { downloadFile, type Dictionary } from "@/lib/cms";
import { digestOf, putBytes } from "../../bytes";
import { ImportError } from "../../import-error";
import type { Run } from "../../reader";
import { asText, isRemote } from "../../source";
import type { Move } from "./move";

/** Strapi's name for the bytes. It stays their address, which texts and other sites hold. */
export function namesOf(rendition: Dictionary): { hash: string; ext: string } {
  const ext = asText(rendition.ext ?? "");
  return { hash: asText(rendition.hash).replace(/[^\w-]/g, "_"), ext: /^\.[\w-]+$/.test(ext) ? ext : "" };
}

function findLocal({ run, exported }: Move, { hash, ext }: Dictionary): string | undefined {
  const name = asText(hash) + asText(ext ?? "");
  if (/[/\\\0]/.test(name)) return undefined;
  return [exported.uploads, run.options.uploads]
    .flatMap((folder) => (folder ? join(folder, name) : []))
    .find((path) => lstatSync(path, { throwIfNoEntry: false })?.isFile());
}

/** Puts a rendition's bytes in the store, unless they are there, and answers their key. */
export async function bringBytes(move: Move, rendition: Dictionary): Promise<string> {
  const { run } = move;
  const { hash, ext } = namesOf(rendition);
  const [local, stored] = [findLocal(move, rendition), await run.ctx.files.open(hash + ext)];
  if (local && stored) {
    // Strapi replaces a file under its old name. Here the old bytes stay, for an undo to go back to.
    const digest = await digestOf(createReadStream(local), "hex");
    if (digest === (await digestOf(stored.read(), "hex"))) return hash + ext;
    const key = `${hash}.${digest.slice(0, 8)}${ext}`;
    if (!(await run.ctx.files.open(key))) await putBytes(run.ctx, key, createReadStream(local));
    return key;
  }
  if (local) await putBytes(run.ctx, hash + ext, createReadStream(local));
  else if (!stored) await fetchBytes(run, asText(rendition.url), hash + ext);
  return hash + ext;
}

async function fetchBytes(run: Run, url: string, key: string): Promise<void> {
  if (!isRemote(url))
    throw new ImportError("It is not among the files. Name Strapi's public/uploads with --uploads.");
  if (!run.options.fetchMedia)
    throw new ImportError("It is on another site, and --fetch-media was not given.");
  await downloadFile(run.ctx, url, ({ content }) => putBytes(run.ctx, key, content));
}
