import { createWriteStream } from "node:fs";
import { mkdir } from "node:fs/promises";
import { basename, dirname, join, parse } from "node:path";
import { pipeline } from "node:stream/promises";
import { FILE_UID, type Context, type Dictionary } from "@/lib/cms";
import { ADDRESS_IN_TEXT } from "../table-files";

/** Safe in a path on any system, in a Markdown link, and in a list of paths. */
const plainName = (name: string): string =>
  name.replace(/[^\p{L}\p{N}._-]+/gu, "-").replace(/^[.-]+/, "") || "file";

/** Copies the files that exported entries use into a folder beside the table, each once. */
export class ExportedFiles {
  /** By address on the site. Null for a file whose bytes are gone. */
  readonly paths = new Map<string, string | null>();

  constructor(
    private readonly ctx: Context,
    private readonly tablePath: string,
  ) {}

  /** The file's path from the table's folder, or its address if the site does not hold its bytes. */
  async copy(file: Dictionary): Promise<string> {
    const url = String(file.url);
    if (!this.paths.has(url)) this.paths.set(url, await this.write(file));
    return this.paths.get(url) ?? url;
  }

  async copyLinked(text: string): Promise<string> {
    const urls = new Set(text.match(ADDRESS_IN_TEXT)?.filter((address) => address.startsWith("/uploads/")));
    for (const url of urls) {
      const [file] = await this.ctx.documents(FILE_UID).findMany({ filters: { url } });
      if (file) await this.copy(file);
    }
    return urls.size > 0
      ? text.replace(ADDRESS_IN_TEXT, (address) => this.paths.get(address) ?? address)
      : text;
  }

  private async write({ url, hash, name }: Dictionary): Promise<string | null> {
    const content = await this.ctx.files.open(basename(String(url)));
    if (!content) return null;
    const path = [`${parse(this.tablePath).name}-files`, hash, name]
      .map((step) => plainName(String(step)))
      .join("/");
    const target = join(dirname(this.tablePath), path);
    await mkdir(dirname(target), { recursive: true });
    await pipeline(content.read(), createWriteStream(target));
    return path;
  }
}
