import { existsSync, statfsSync } from "node:fs";
import { tmpdir } from "node:os";

const MEMORY = "/dev/shm";
const ROOM_NEEDED = 2 ** 31;

function freeBytesIn(folder: string): number {
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize;
}

export const memoryHasRoom = existsSync(MEMORY) && freeBytesIn(MEMORY) > ROOM_NEEDED;

/** Where tests keep their data. They make, sync and remove thousands of files, which is quicker in memory. */
export const quickFolder = memoryHasRoom ? MEMORY : tmpdir();
