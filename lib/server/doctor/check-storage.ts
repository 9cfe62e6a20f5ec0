import { existsSync } from "node:fs";
import { mkdtemp, rmdir, statfs } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Settings } from "../settings";
import { checkBucket } from "./check-bucket";
import { fault, ok, reasonOf, warning, type Finding } from "./finding";

const GIGABYTE = 2 ** 30;

function nearestExisting(path: string): string {
  return existsSync(path) ? path : nearestExisting(dirname(path));
}

/** Writing is tried, since permissions say nothing of a disk that is full or mounted read-only. */
async function checkDataFolder(dataDir: string): Promise<Finding> {
  const folder = nearestExisting(dataDir);
  try {
    await rmdir(await mkdtemp(join(folder, ".doctor-")));
  } catch (error) {
    return fault(
      `${dataDir} cannot be written to: ${reasonOf(error)}`,
      "Give that folder to the user who runs Masthead, or set DATA_DIR to another.",
    );
  }
  const { bavail, bsize } = await statfs(folder);
  const free = (bavail * bsize) / GIGABYTE;
  const text = `${dataDir} can be written to, and has ${free.toFixed(1)} GB free.`;
  return free < 1 ? warning(text, "Make room: on a full disk, every save is refused.") : ok(text);
}

export async function checkStorage({ dataDir, s3 }: Settings): Promise<Finding[]> {
  return [await checkDataFolder(dataDir), ...(s3 ? await checkBucket(s3, join(dataDir, "uploads")) : [])];
}
