import { readdir } from "node:fs/promises";
import { join } from "node:path";

const NEVER_OPENED = /^(\.|node_modules$|__MACOSX$)/;

/** The paths of a folder's files, from that folder. Links are not followed, since they could lead out of it. */
export async function* filesBelow(
  root: string,
  isOpened: (folder: string) => boolean = () => true,
  folder = "",
): AsyncGenerator<string> {
  for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
    if (NEVER_OPENED.test(entry.name)) continue;
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    if (entry.isFile()) yield path;
    else if (entry.isDirectory() && isOpened(path)) yield* filesBelow(root, isOpened, path);
  }
}
