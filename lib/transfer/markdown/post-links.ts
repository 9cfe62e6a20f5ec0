import { unescape } from "node:querystring";
import { isRemote, type Note, type StoredFile } from "../source";
import type { Destination } from "./blog-source";
import { findLocalFile } from "./find-local-file";
import { IMAGE } from "./list-files";
import type { PostFile } from "./post-file";
import type { PostIndex } from "./post-index";

/** Only these are uploaded: a link to a blog's settings or sources must not publish them. */
const MEDIA = /\.(pdf|mp[34]|m4a|webm|ogg|wav)$/i;

/** Turns one post's addresses into this site's. */
export class PostLinks {
  /** Addresses on the old site that lead to no post. */
  readonly dangling = new Set<string>();

  constructor(
    private readonly post: PostFile,
    private readonly index: PostIndex,
    private readonly destination: Destination,
    private readonly note: Note,
  ) {}

  /** The address of the post in this file, with the reference's `#fragment`. */
  toPostFile(reference: string): string | undefined {
    const [file = "", fragment] = reference.split("#");
    return this.addressOf(this.index.findFile(file, this.post), fragment);
  }

  /** What an address in the text becomes: an upload's, an article's, or else just what it was. */
  async rewrite(address: string, image?: { alt?: string }): Promise<string> {
    const path = this.localPath(address);
    if (!path) return (image && isRemote(address) && (await this.upload(address, image.alt))?.url) || address;
    if (image || IMAGE.test(path) || MEDIA.test(path))
      return (await this.upload(address, image?.alt))?.url ?? address;

    const found = this.addressOf(this.index.findAddress(path, this.post), address.split("#")[1]);
    if (!found && path !== "/" && !/^\/articles\/|^https?:/.test(address)) this.dangling.add(address);
    return found ?? address;
  }

  /** Stores the file at this address, or notes why it cannot. */
  async upload(address: string, alt?: string): Promise<StoredFile | undefined> {
    const path = this.localPath(address);
    const file = path && findLocalFile(this.post, path);
    if (path && !file && !isRemote(address)) this.note("file", `${address} is not in the blog's folder.`);
    else if (file && !IMAGE.test(file) && !MEDIA.test(file))
      this.note("file", `${address} is no image, video, sound or PDF file.`);
    else
      return this.destination.file(
        { address, content: file || undefined, alternativeText: alt || undefined },
        this.note,
      );
    return undefined;
  }

  private addressOf(post: PostFile | undefined, fragment: string | undefined): string | undefined {
    const address = post && this.destination.addressOf(post.path);
    return address && (fragment ? `${address}#${fragment}` : address);
  }

  /** The path within the old site, or nothing for an address elsewhere. */
  private localPath(address: string): string | undefined {
    const { host, basePath } = this.post.blog;
    const [start, ownHost] = /^(?:https?:)?\/\/([^/?#]*)/i.exec(address) ?? [""];
    if (start ? ownHost !== host : /^[a-z][a-z\d+.-]*:/i.test(address)) return undefined;
    const path = unescape(address.slice(start.length).replace(/[?#].*/s, ""));
    return path.startsWith(`${basePath}/`) ? path.slice(basePath.length) : path;
  }
}
