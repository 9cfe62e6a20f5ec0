import { Readable } from "node:stream";
import { unescape } from "node:querystring";
import { plainText } from "../html/tree";
import type { Run } from "../reader";
import { markOf, type Note, type StoredFile } from "../source";
import { hostOf, UNNAMED_SITE, webAddress } from "./addresses";
import type { MediaFolder } from "./media-folder";
import type { OldSite, Picture } from "./post";

const DATA_ADDRESS = /^data:image\/(png|jpeg|gif|webp|avif);base64,/i;

/** Brings the files that an old site shows into the media library. */
export class OldFiles {
  constructor(
    private readonly run: Run,
    private readonly site: OldSite,
    private readonly folder: MediaFolder,
    private readonly postKey?: string,
  ) {}

  shownIn(postKey: string): OldFiles {
    return new OldFiles(this.run, this.site, this.folder, postKey);
  }

  /** Whether a link leads to an upload of this site. Other sites' files are theirs to keep. */
  isOwn(url: URL): boolean {
    const isOnSite = hostOf(url).replace(".files.", ".") === hostOf(this.site.url ?? UNNAMED_SITE);
    return this.site.uploadPath(url) !== undefined && (isOnSite || this.pathOf(url) !== undefined);
  }

  /** An address that still leads to the file from another site, as far as the export allows. */
  outsideAddress(address: string): string {
    return this.site.url && !URL.canParse(address)
      ? (webAddress(address, this.site.url)?.href ?? address)
      : address;
  }

  /** Stores a file, or notes why it cannot. */
  async store(
    { url: written, alternativeText, caption }: Picture,
    note: Note,
  ): Promise<StoredFile | undefined> {
    const about = {
      alternativeText: alternativeText || undefined,
      caption: plainText(caption ?? "") || undefined,
    };
    const [prefix, extension] = DATA_ADDRESS.exec(written) ?? [];
    if (prefix) {
      const content = Readable.from([Buffer.from(written.slice(prefix.length), "base64")]);
      return this.run.file(
        { ...about, address: "A pasted picture", name: `pasted.${extension}`, content },
        note,
      );
    }
    const url = webAddress(written, this.site.url);
    if (!url) return undefined;
    const address = this.outsideAddress(written);
    const keys = this.keysOf(address, url);
    // WordPress names a large picture by its scaled copy, and its other sizes after the original.
    const oldPaths = this.isOwn(url) ? [url.pathname, url.pathname.replace(/-scaled(?=\.\w+$)/, "")] : [];
    return this.run.file({ ...about, address, keys, oldPaths, content: this.pathOf(url) }, note);
  }

  private keysOf(address: string, url: URL): string[] {
    // Without the old site's name, a path could as well be another site's.
    const byAddress = markOf(URL.canParse(address) ? address : [this.run.location, address]);
    // A later import may name the site, or read a newer export. The post must keep its files all the same.
    const path = this.postKey && this.isOwn(url) && this.site.barePath?.(url);
    return path ? [byAddress, markOf(this.postKey, path)] : [byAddress];
  }

  private pathOf(url: URL): string | undefined {
    const path = this.site.uploadPath(url);
    return path && this.folder.find(unescape(path), unescape(url.pathname));
  }
}
