import { open } from "node:fs/promises";

/** Waits until a file, opened with `r+`, or a folder's list of names, opened with `r`, would survive a power cut. */
export async function syncToDisk(path: string, flags: "r" | "r+"): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}
