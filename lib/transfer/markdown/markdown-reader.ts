import { realpath, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { reasonFor } from "../import-error";
import { markOf, type Reader, type ReadOptions, type Source } from "../source";
import { findBlog } from "./find-blog";
import { inheritance } from "./inherited-fields";
import { listFiles, MARKDOWN, type Listing } from "./list-files";
import { readPostFile } from "./post-file";
import { PostIndex } from "./post-index";
import { postFilter } from "./post-kind";
import { authorNames } from "./post-terms";
import { toArticle } from "./to-article";

async function readBlog(path: string, options: ReadOptions): Promise<Source> {
  const location = await realpath(path);
  const isFolder = (await stat(location)).isDirectory();
  const blog = findBlog(isFolder ? location : dirname(location));
  const start = blog.tree.pathOf(location);
  const { candidates, skipped, refused }: Listing = isFolder
    ? listFiles(blog, start)
    : { candidates: [start], skipped: [], refused: [] };

  function unlessRefused<T>(origin: string, read: () => T): T[] {
    try {
      return [read()];
    } catch (error) {
      refused.push({ origin, reason: reasonFor(error) });
      return [];
    }
  }

  const inherit = inheritance(blog);
  const files = candidates.flatMap((file) =>
    unlessRefused(file, () => readPostFile(blog, file, options, inherit)),
  );

  const whyNoPost = postFilter(files);
  const authorsOf = authorNames(blog);
  const index = new PostIndex();
  const copies = new Map<string, number>();
  const articles = files.flatMap((post) => {
    // A file that is asked for by name is wanted, whatever it is.
    const reason = isFolder || !post.text.trim() ? whyNoPost(post) : undefined;
    if (reason) {
      skipped.push({ origin: post.path, reason });
      return [];
    }
    const likeness = markOf(post.stem, post.text.trim());
    const twins = copies.get(likeness) ?? 0;
    copies.set(likeness, twins + 1);
    return unlessRefused(post.path, () =>
      toArticle(post, { options, index, authors: authorsOf(post), twins }),
    );
  });

  return { format: `${blog.generator ?? "Markdown"} blog`, location, articles, skipped, refused };
}

/** Reads a blog as Jekyll, Hugo, Zola, Astro and Eleventy keep it: its root, any folder of it, or one post. */
export const markdownReader: Reader = {
  reads: "a folder of Markdown posts, or one such file (.md, .markdown, .mdx)",
  types: ["articles"],
  recognises: async (path) => {
    const found = await stat(path);
    return found.isDirectory() || (found.isFile() && MARKDOWN.test(path));
  },
  read: readBlog,
};
