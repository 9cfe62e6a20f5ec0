import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { rowsOf, type Context, type Database, type DatabaseLayout } from "@/lib/cms";

const PART_LENGTH = 1024 * 1024;

export interface Content {
  path: string;
  size: number;
  body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export interface Tally {
  rows: number;
  files: number;
  /** The keys of uploads whose bytes were not there: purged meanwhile, or lost before. */
  missingFiles: string[];
}

export function contentOf(path: string, content: string | Buffer): Content {
  const bytes = Buffer.from(content);
  return { path, size: bytes.length, body: [bytes] };
}

/** A tar states each size ahead of the bytes, so a table is written in parts that fit in memory. */
export async function* tableContents(
  db: Database,
  layout: DatabaseLayout,
  tally: Tally,
): AsyncGenerator<Content> {
  let [current, text, parts] = ["", "", 0];
  const part = (): Content => contentOf(`tables/${++parts}.jsonl`, `${JSON.stringify(current)}\n${text}`);
  for await (const { table, rows } of rowsOf(db, layout)) {
    if (text !== "" && (table !== current || text.length >= PART_LENGTH)) {
      yield part();
      text = "";
    }
    current = table;
    for (const row of rows) text += `${JSON.stringify(row)}\n`;
    tally.rows += rows.length;
    // SQLite's calls never yield by themselves, and a server has readers to answer.
    await letOthersRun();
  }
  if (text !== "") yield part();
}

export async function* projectContents(folder: string, path = "project"): AsyncGenerator<Content> {
  for (const entry of existsSync(folder) ? await readdir(folder, { withFileTypes: true }) : []) {
    const [file, inArchive] = [join(folder, entry.name), `${path}/${entry.name}`];
    if (entry.isFile()) yield contentOf(inArchive, await readFile(file));
    else if (entry.isDirectory() && !["node_modules", ".git"].includes(entry.name))
      yield* projectContents(file, inArchive);
  }
}

/** Once its first bytes have come, a purge can no longer take the file away. */
async function startReading({ files }: Context, key: string): Promise<Omit<Content, "path"> | null> {
  const file = await files.open(key);
  if (!file) return null;
  const chunks = file.read()[Symbol.asyncIterator]() as AsyncIterableIterator<Buffer>;
  try {
    const first = await chunks.next();
    const body = (async function* () {
      if (!first.done) yield first.value;
      yield* chunks;
    })();
    return { size: file.size, body };
  } catch (error) {
    if (await files.open(key)) throw error;
    return null;
  }
}

export async function* uploadContents(
  ctx: Context,
  keys: Iterable<string>,
  tally: Tally,
): AsyncGenerator<Content> {
  for (const key of keys) {
    const content = await startReading(ctx, key);
    if (!content) tally.missingFiles.push(key);
    else yield { path: `uploads/${key}`, ...content };
    tally.files += Number(content !== null);
  }
}
