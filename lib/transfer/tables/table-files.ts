import { realpath, stat } from "node:fs/promises";
import { basename, dirname, join, relative, sep } from "node:path";
import { unescape } from "node:querystring";
import { FILE_UID } from "@/lib/cms";
import type { FileRequest, Run } from "../reader";
import { asStoredFile, isRemote, markOf, type Note, type StoredFile } from "../source";

/** The addresses in Markdown's links and images, and in HTML's. */
export const ADDRESS_IN_TEXT = /(?<=\]\(|\b(?:src|href)=")[^\s)"]+/g;

/** An export keeps each file in a folder named by its hash, which ends in hex digits. The table may since be renamed. */
export function exportedHashIn(address: string): string | undefined {
  return /^[^/]+-files\/([\w-]*[\da-f]{10})\/[^/]+$/.exec(address)?.[1];
}

/** No cell can name a file outside the folder, or a hidden one. */
async function fileBelow(folder: string, path: string): Promise<string | undefined> {
  try {
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
    const steps = relative(root, file).split(sep);
    const isInside = file.startsWith(root) && !steps.some((step) => step.startsWith("."));
    return isInside && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

/** The files that a table names: those of this site, those beside the table or in `--uploads`, and other hosts'. */
export class TableFiles {
  constructor(
    private readonly run: Run,
    private readonly tablePath: string,
  ) {}

  async store(request: FileRequest, note: Note): Promise<StoredFile | undefined> {
    const { address } = request;
    const own = await this.own(address);
    if (own) return own;
    const content = await this.locate(address);
    const exportedHash = exportedHashIn(address);
    const ofExport = exportedHash && { exportedHash, keys: [markOf("export", exportedHash)] };
    return this.run.file({ ...request, content, ...ofExport }, note);
  }

  /** Stores the files that a text links to and that lie beside the table. Other links stay as they are. */
  async storeLinked(text: string, note: Note): Promise<string> {
    const urls = new Map<string, string | undefined>();
    for (const address of new Set(text.match(ADDRESS_IN_TEXT))) {
      if (await this.locate(address)) urls.set(address, (await this.store({ address }, note))?.url);
    }
    return urls.size > 0 ? text.replace(ADDRESS_IN_TEXT, (address) => urls.get(address) ?? address) : text;
  }

  /** The site that made an export knows each file again by its folder's name. */
  private async own(address: string): Promise<StoredFile | undefined> {
    if (isRemote(address) || address.includes("\0")) return undefined;
    const filters = address.startsWith("/uploads/") ? { url: address } : { hash: basename(dirname(address)) };
    const [file] = await this.run.ctx.documents(FILE_UID).findMany({ filters });
    return file && asStoredFile(file);
  }

  private async locate(address: string): Promise<string | undefined> {
    const { uploads } = this.run.options;
    const paths = [address, unescape(address.replace(/[?#].*/s, ""))].map((path) =>
      path.replaceAll("\\", "/"),
    );
    for (const path of new Set(paths)) {
      const found =
        (isRemote(address) ? undefined : await fileBelow(dirname(this.tablePath), path)) ??
        (uploads && ((await fileBelow(uploads, path)) ?? (await fileBelow(uploads, basename(path)))));
      if (found) return found;
    }
    return undefined;
  }
}

export function imageLine({ address, alternativeText = "" }: FileRequest): string {
  const target = address.replace(
    /[\s()<>\\]/g,
    (sign) =>
      `%${Buffer.from(sign)
        .toString("hex")
        .replace(/..(?!$)/g, "$&%")}`,
  );
  return `![${alternativeText.replace(/\s+/g, " ").replace(/[[\]\\]/g, "\\$&")}](${target})`;
}
