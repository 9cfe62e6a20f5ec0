import { realpath, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { ImportError, reasonFor } from "../import-error";
import type { ImportOptions } from "../options";
import type { Omission } from "../source";
import type { BlogSource } from "./blog-source";
import { findBlog } from "./find-blog";
import { inheritance } from "./inherited-fields";
import { listFiles, type Listing } from "./list-files";
import { readPostFile, type PostFile } from "./post-file";
import { PostIndex } from "./post-index";
import { postFilter } from "./post-kind";
import { authorNames } from "./post-terms";
import { toArticle } from "./to-article";

function nothingToImport(location: string, skipped: Omission[]): ImportError {
  const found = skipped.slice(0, 10).map(({ origin, reason }) => `  ${origin}: ${reason}`);
  const rest = skipped.length > found.length ? [`  and ${skipped.length - found.length} more`] : [];
  const problem = found.length > 0 ? "holds no posts" : "is empty";
  const advice = "Masthead imports a folder of Markdown posts, or one such file (.md, .markdown, .mdx).";
  return new ImportError([`${location} ${problem}. ${advice}`, ...found, ...rest].join("\n"));
}

/** Throws an `ImportError` if there is nothing to import. */
export async function readBlog(
  path: string,
  options: ImportOptions = {},
  surveyed?: () => Promise<void>,
): Promise<BlogSource> {
  const location = await realpath(path);
  const isFolder = (await stat(location)).isDirectory();
  const blog = findBlog(isFolder ? location : dirname(location));
  const start = blog.tree.pathOf(location);
  const { candidates, skipped, ...listed }: Listing = isFolder
    ? listFiles(blog, start)
    : { candidates: [start], skipped: [], refused: [] };
  const refused: BlogSource["refused"] = listed.refused;

  function unlessRefused<T>(origin: string, read: () => T): T[] {
    try {
      return [read()];
    } catch (error) {
      refused.push({ origin, reason: reasonFor(error), cause: error });
      return [];
    }
  }

  const inherit = inheritance(blog);
  const files: PostFile[] = [];
  for (const file of candidates) {
    files.push(...unlessRefused(file, () => readPostFile(blog, file, options, inherit)));
    await surveyed?.();
  }

  const whyNoPost = postFilter(files);
  const authorsOf = authorNames(blog);
  const shared = { options, index: new PostIndex(), copies: new Map<string, number>() };
  const articles: BlogSource["articles"] = [];
  for (const post of files) {
    // A file that is asked for by name is wanted, whatever it is.
    const reason = isFolder || post.isEmpty ? whyNoPost(post) : undefined;
    if (reason) skipped.push({ origin: post.path, reason });
    else
      articles.push(
        ...unlessRefused(post.path, () => toArticle(post, { ...shared, authors: authorsOf(post) })),
      );
    await letOthersRun();
  }

  if (articles.length + refused.length === 0) throw nothingToImport(location, skipped);
  return { format: `${blog.generator ?? "Markdown"} blog`, articles, skipped, refused };
}
