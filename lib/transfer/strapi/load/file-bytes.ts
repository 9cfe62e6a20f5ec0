import { createHash } from "node:crypto";
import { createReadStream, createWriteStream, lstatSync } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { downloadFile, type Dictionary } from "@/lib/cms";
import { ImportError } from "../../import-error";
import type { Run } from "../../reader";
import { asText } from "../../source";
import type { Move } from "./move";

export const REMOTE = /^https?:\/\//i;

/** Strapi's name for the bytes. It stays their address, which texts and other sites hold. */
export function namesOf(rendition: Dictionary): { hash: string; ext: string } {
  const ext = asText(rendition.ext ?? "");
  return { hash: asText(rendition.hash).replace(/[^\w-]/g, "_"), ext: /^\.[\w-]+$/.test(ext) ? ext : "" };
}

function store({ ctx: { files } }: Run, key: string, content: Readable): Promise<void> {
  return files.withScratch(async (folder) => {
    await pipeline(content, createWriteStream(join(folder, "file")));
    await files.put(key, join(folder, "file"));
  });
}

function findLocal({ run, exported }: Move, { hash, ext }: Dictionary): string | undefined {
  const name = asText(hash) + asText(ext ?? "");
  if (/[/\\\0]/.test(name)) return undefined;
  return [exported.uploads, run.options.uploads]
    .flatMap((folder) => (folder ? join(folder, name) : []))
    .find((path) => lstatSync(path, { throwIfNoEntry: false })?.isFile());
}

async function digestOf(content: Readable): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of content) hash.update(chunk);
  return hash.digest("hex");
}

/** Puts a rendition's bytes in the store, unless they are there, and answers their key. */
export async function bringBytes(move: Move, rendition: Dictionary): Promise<string> {
  const { run } = move;
  const { hash, ext } = namesOf(rendition);
  const [local, stored] = [findLocal(move, rendition), await run.ctx.files.open(hash + ext)];
  if (local && stored) {
    // Strapi replaces a file under its old name. Here the old bytes stay, for an undo to go back to.
    const digest = await digestOf(createReadStream(local));
    if (digest === (await digestOf(stored.read()))) return hash + ext;
    const key = `${hash}.${digest.slice(0, 8)}${ext}`;
    if (!(await run.ctx.files.open(key))) await store(run, key, createReadStream(local));
    return key;
  }
  if (local) await store(run, hash + ext, createReadStream(local));
  else if (!stored) await fetchBytes(run, asText(rendition.url), hash + ext);
  return hash + ext;
}

async function fetchBytes(run: Run, url: string, key: string): Promise<void> {
  if (!REMOTE.test(url))
    throw new ImportError("It is not among the files. Name Strapi's public/uploads with --uploads.");
  if (!run.options.fetchMedia)
    throw new ImportError("It is on another site, and --fetch-media was not given.");
  await downloadFile(run.ctx, url, ({ content }) => store(run, key, content));
}
