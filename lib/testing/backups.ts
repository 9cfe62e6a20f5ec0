import { readFile, writeFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { parseSettings, type Settings } from "@/lib/server/settings";
import { readTar, writeTar } from "@/lib/transfer/archive";
import { Checksum, CHECKSUM } from "@/lib/transfer/backup/format";
import { storageSettings } from "./storage";

export async function settingsOf(dataDir: string): Promise<Settings> {
  return parseSettings(await storageSettings(dataDir));
}

/** Writes a backup again with some of its text changed, and with the checksum that it had unless told to mend that. */
export async function alterBackup(
  file: string,
  copy: string,
  change: (text: string, path: string) => string,
  { mend = false } = {},
): Promise<string> {
  const checksum = new Checksum();
  const entries = [];
  for await (const { path, body } of readTar(file)) {
    const bytes = Buffer.from(change((await buffer(body)).toString("latin1"), path), "latin1");
    const content = path === CHECKSUM ? bytes : await buffer(checksum.add(path, bytes.length, [bytes]));
    entries.push({ path, content: path === CHECKSUM && mend ? checksum.finish() : content });
  }
  await writeFile(copy, gzipSync(await buffer(writeTar(entries))));
  return copy;
}

export async function cutOff(file: string, copy: string): Promise<string> {
  await writeFile(copy, (await readFile(file)).subarray(0, -30));
  return copy;
}
