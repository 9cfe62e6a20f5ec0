import { createReadStream } from "node:fs";
import { mkdir, mkdtemp, open, rename, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";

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

export function localFileStore(folder: string): FileStore {
  return {
    async withScratch(work) {
      await mkdir(folder, { recursive: true });
      const scratch = await mkdtemp(join(folder, ".incoming-"));
      try {
        return await work(scratch);
      } finally {
        await rm(scratch, { recursive: true, force: true });
      }
    },
    async put(key, path) {
      const file = await open(path, "r+");
      await file.sync().finally(() => file.close());
      await rename(path, join(folder, key));
    },
    async open(key) {
      const path = join(folder, key);
      const stats = await stat(path).catch(() => null);
      return stats && { size: stats.size, read: (range) => createReadStream(path, range) };
    },
    remove: (key) => rm(join(folder, key), { force: true }),
  };
}
