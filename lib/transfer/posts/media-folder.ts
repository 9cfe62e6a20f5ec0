import { stat } from "node:fs/promises";
import { join, posix } from "node:path";
import { ImportError } from "../import-error";
import { filesBelow } from "./files-below";

/** Copying between systems can change a name's case and how its accents are stored. */
const fold = (path: string): string => path.normalize().toLowerCase();

/** What WordPress and Ghost add to the name of a copy in another size. */
const SIZE_SUFFIX = /(-\d+x\d+|-scaled|_o)(?=\.\w+$)/;

function sharedEnding(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.at(-1 - length) === b.at(-1 - length)) length++;
  return length;
}

/** The old site's files. Only what was listed can be found, so no address leads out of the folder. */
export class MediaFolder {
  private readonly byName = new Map<string, { root: string; path: string }[]>();

  /** Takes `--uploads` if it is given, and the import's own path if that is a folder. */
  static async open(uploads: string | undefined, source: string): Promise<MediaFolder> {
    const isFolder = async (path: string) => (await stat(path).catch(() => undefined))?.isDirectory();
    const folder = new MediaFolder();
    if (uploads !== undefined && !(await isFolder(uploads)))
      throw new ImportError(`--uploads names ${uploads}, which is not a folder.`);
    if (uploads !== undefined) await folder.add(uploads);
    if (await isFolder(source)) await folder.add(source);
    return folder;
  }

  /**
   * The file whose path ends in `uploadPath`, or else the original of which that is another size. Of several, the
   * one whose path is most like the whole address, as on a network of sites.
   */
  find(uploadPath: string, wholePath: string): string | undefined {
    const original = uploadPath.replace(SIZE_SUFFIX, "");
    const likeness = (path: string) => sharedEnding(`/${path}`, wholePath);
    for (const wanted of [uploadPath, original, original.replace(/\.\w+$/, "-scaled$&")].map(fold)) {
      const [best] = (this.byName.get(posix.basename(wanted)) ?? [])
        .filter(({ path }) => fold(`/${path}`).endsWith(`/${wanted}`))
        .sort((a, b) => likeness(b.path) - likeness(a.path) || a.path.length - b.path.length);
      if (best) return join(best.root, best.path);
    }
    return undefined;
  }

  private async add(root: string): Promise<void> {
    for await (const path of filesBelow(root)) {
      const name = fold(posix.basename(path));
      const namesakes = this.byName.get(name) ?? [];
      namesakes.push({ root, path });
      this.byName.set(name, namesakes);
    }
  }
}
