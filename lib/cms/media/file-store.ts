import { createReadStream } from "node:fs";
import { mkdir, mkdtemp, readdir, rename, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { syncToDisk } from "../sync-to-disk";

export interface FileContent {
  size: number;
  /** `end` is the last byte to give. */
  read(range?: { start: number; end: number }): Readable;
}

/** Where the bytes of uploads are kept. */
export interface FileStore {
  /** True of a service, which may be slow or away. */
  isRemote?: boolean;
  /** A local folder for `work`'s own files, removed afterwards. */
  withScratch<Result>(work: (folder: string) => Promise<Result>): Promise<Result>;
  /** Takes over a file from a scratch folder. It is durable when this resolves. */
  put(key: string, path: string): Promise<void>;
  open(key: string): Promise<FileContent | null>;
  remove(key: string): Promise<void>;
}

const SCRATCH = ".incoming-";
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

/** A process that is killed leaves its scratch folder. A recent one may be another process's. */
async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (
      name.startsWith(SCRATCH) &&
      Date.now() - (await stat(join(folder, name))).mtimeMs > ABANDONED_AFTER_MS
    )
      await rm(join(folder, name), { recursive: true, force: true });
  }
}

export function localFileStore(folder: string): FileStore {
  let tidied: Promise<void> | undefined;
  return {
    async withScratch(work) {
      await mkdir(folder, { recursive: true });
      await (tidied ??= removeAbandoned(folder).catch(() => undefined));
      const scratch = await mkdtemp(join(folder, SCRATCH));
      try {
        return await work(scratch);
      } finally {
        await rm(scratch, { recursive: true, force: true });
      }
    },
    async put(key, path) {
      await syncToDisk(path, "r+");
      await rename(path, join(folder, key));
      // Or a power cut could keep the file's entry, and lose its name. Windows cannot sync a folder.
      if (process.platform !== "win32") await syncToDisk(folder, "r");
    },
    async open(key) {
      const path = join(folder, key);
      const stats = await stat(path).catch(() => null);
      return stats && { size: stats.size, read: (range) => createReadStream(path, range) };
    },
    remove: (key) => rm(join(folder, key), { force: true }),
  };
}
