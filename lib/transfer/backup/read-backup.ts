import { basename } from "node:path";
import { text } from "node:stream/consumers";
import { z } from "zod";
import { SetupError, type RowBatch } from "@/lib/cms";
import { archiveKind, readTar, type ArchiveEntry } from "../archive";
import { Checksum, CHECKSUM, FORMAT, MANIFEST, pathIn, type Manifest } from "./format";

const laterFormat = z.object({ format: z.number().gt(FORMAT) });

/** What is used outside the restore's transaction. The rest is tried out inside it. */
const manifestFormat = z.object({
  format: z.literal(FORMAT),
  release: z.string(),
  createdAt: z.iso.datetime(),
  database: z.object({ state: z.object({ madeWith: z.string() }) }),
});

export function fromNewerRelease(file: string): SetupError {
  return new SetupError(
    `${basename(file)} was written by a newer release of Masthead. Upgrade, and then restore it.`,
  );
}

function damaged(file: string, cause?: unknown): SetupError {
  return new SetupError(`${basename(file)} is cut off or damaged, so it cannot be restored.`, { cause });
}

/** A backup is as large as its site, however well that packs. */
export function entriesOf(file: string): AsyncGenerator<ArchiveEntry> {
  return readTar(file, { maxBytes: Infinity });
}

/** Goes by the first entry alone. */
export async function isBackup(file: string): Promise<boolean> {
  if (!(await archiveKind(file))?.startsWith("tar")) return false;
  for await (const { path } of entriesOf(file)) return path === MANIFEST;
  return false;
}

async function readChecked(file: string): Promise<Manifest> {
  const checksum = new Checksum();
  let manifest: unknown;
  let stated: string | undefined;
  for await (const { path, size, body } of entriesOf(file)) {
    if (stated !== undefined) throw damaged(file);
    if (path === CHECKSUM) stated = await text(body);
    else if (manifest === undefined) manifest = JSON.parse(await text(checksum.add(path, size, body)));
    else for await (const chunk of checksum.add(path, size, body)) void chunk;
    if (laterFormat.safeParse(manifest).success) throw fromNewerRelease(file);
  }
  if (stated !== checksum.finish() || !manifestFormat.safeParse(manifest).success) throw damaged(file);
  return manifest as Manifest;
}

/** Reads all of a backup, and answers what it says of itself only if every byte is as it was written. */
export async function checkBackup(file: string): Promise<Manifest> {
  try {
    if (await isBackup(file)) return await readChecked(file);
  } catch (error) {
    // The tar reader's advice is for a file that can be exported again.
    throw error instanceof SyntaxError || (error instanceof SetupError && error.cause)
      ? damaged(file, error)
      : error;
  }
  throw new SetupError(
    `${basename(file)} is not a Masthead backup. For an export from another system, use \`masthead import\`.`,
  );
}

export async function* rowsIn(file: string): AsyncGenerator<RowBatch> {
  for await (const { path, body } of entriesOf(file)) {
    if (path === MANIFEST) continue;
    if (pathIn("tables", path) === undefined) return;
    const [table, ...rows] = (await text(body)).trimEnd().split("\n");
    yield { table: JSON.parse(table as string), rows: rows.map((row) => JSON.parse(row)) };
  }
}
