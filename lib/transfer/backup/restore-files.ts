import { createWriteStream, existsSync } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { SetupError, type Context } from "@/lib/cms";
import type { ArchiveEntry } from "../archive";
import { putBytes } from "../bytes";
import { pathIn } from "./format";
import { entriesOf } from "./read-backup";
import type { BackedUpSite } from "./site";

/** A key's bytes never change, so one that is there already is left alone. */
async function putUpload(ctx: Context, key: string, { size, body }: ArchiveEntry): Promise<void> {
  if (key !== basename(key))
    throw new SetupError(`The backup holds an upload named ${key}, as no site does.`);
  if ((await ctx.files.open(key))?.size !== size) await putBytes(ctx, key, body);
}

function waitingProject({ builtProject }: BackedUpSite): string {
  return `${builtProject}.restoring`;
}

/** Nothing here shows until the database refers to it, so it may be cut short at any time. Counts the uploads. */
export async function stageFiles(site: BackedUpSite, file: string): Promise<number> {
  let uploads = 0;
  await rm(waitingProject(site), { recursive: true, force: true });
  for await (const entry of entriesOf(file)) {
    const [key, inProject] = [pathIn("uploads", entry.path), pathIn("project", entry.path)];
    if (key) await putUpload(site.ctx, key, entry).then(() => uploads++);
    if (!inProject) continue;
    const path = join(waitingProject(site), inProject);
    await mkdir(dirname(path), { recursive: true });
    await pipeline(entry.body, createWriteStream(path));
  }
  return uploads;
}

/** The schemas that were there are set aside under `label`. */
export async function switchProject(site: BackedUpSite, label: string): Promise<void> {
  const { builtProject } = site;
  if (existsSync(builtProject)) await rename(builtProject, `${builtProject}.${label}`);
  if (existsSync(waitingProject(site))) await rename(waitingProject(site), builtProject);
}
