import { randomBytes } from "node:crypto";
import { createWriteStream } from "node:fs";
import { mkdir, open, rename, rm, stat } from "node:fs/promises";
import { dirname } from "node:path";
import type { Writable } from "node:stream";
import { syncToDisk } from "@/lib/cms";

/** The file is for its owner alone, and gets its name only once all of it is on the disk. Answers its size. */
export async function writeWhole(file: string, write: (output: Writable) => Promise<void>): Promise<number> {
  const partial = `${file}.${randomBytes(4).toString("hex")}.partial`;
  await mkdir(dirname(file), { recursive: true, mode: 0o700 });
  const output = createWriteStream("", { fd: await open(partial, "wx", 0o600) });
  try {
    await write(output);
    await syncToDisk(partial, "r+");
    await rename(partial, file);
  } finally {
    output.destroy();
    await rm(partial, { force: true });
  }
  // Windows cannot sync a folder.
  await syncToDisk(dirname(file), "r").catch(() => undefined);
  return (await stat(file)).size;
}
