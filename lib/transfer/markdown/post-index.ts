import { posix } from "node:path";
import { listOf, textOf } from "./fields";
import { MARKDOWN } from "./list-files";
import { permalinkOf, type PostFile } from "./post-file";
import { lastName, postSlug } from "./post-title";

/** Names that blogs put before a post's slug, whatever its folder is called. */
const USUAL_PREFIXES = ["blog", "posts", "post"];

interface Entry {
  post: PostFile;
  year: number | undefined;
}

function trimmed(address: string): string {
  return address.replace(/(\/index)?\.html?$/, "").replace(/^\/+|\/+$/g, "");
}

/** Finds the post that a link means. Where that is not certain, it finds none. */
export class PostIndex {
  private readonly byAddress = new Map<string, PostFile>();
  private readonly byName = new Map<string, Entry[]>();

  add(post: PostFile, date: Date | undefined): void {
    const aliases = listOf(post.fields.all("aliases", "redirect_from")).map(textOf);
    for (const address of [post.path, permalinkOf(post), ...aliases]) {
      if (address) this.byAddress.set(trimmed(address), post);
    }
    for (const name of new Set([post.stem, postSlug(post)])) {
      this.byName.set(name, [...(this.byName.get(name) ?? []), { post, year: date?.getUTCFullYear() }]);
    }
  }

  /** By its file, as `post_url`, `link`, `ref` and Zola's `@/` name it: all of its path, or the end of that. */
  findFile(reference: string, from: PostFile): PostFile | undefined {
    const beside = this.byAddress.get(posix.join(posix.dirname(from.path), reference));
    const names = trimmed(reference.replace(MARKDOWN, "").replace(/\/index$/, "")).split("/");
    const namesakes = (this.byName.get(names.pop() ?? "") ?? []).map(({ post }) => post);
    // A posts folder that was copied out of its site has lost the start of its path.
    const isAbove = (post: PostFile, name: string) =>
      post.folders.includes(name) ||
      [".", "..", "@", "_posts"].includes(name) ||
      (!post.blog.isSite && USUAL_PREFIXES.includes(name));
    const found = namesakes.filter((post) => names.every((name) => isAbove(post, name)));
    return beside ?? (found.length === 1 ? found[0] : undefined);
  }

  /** By its address on the old site, which is absolute or relative to the post that links to it. */
  findAddress(address: string, from: PostFile): PostFile | undefined {
    if (MARKDOWN.test(address)) return this.findFile(address, from);
    const before = trimmed(address).split("/").slice(0, -1);
    const found = (this.byName.get(lastName(address) ?? "") ?? []).filter(({ post, year }) => {
      const expected = [...post.folders, ...USUAL_PREFIXES, ".", ".."];
      return before.includes(String(year)) || before.every((name) => expected.includes(name));
    });
    return this.byAddress.get(trimmed(address)) ?? (found.length === 1 ? found[0]?.post : undefined);
  }
}
