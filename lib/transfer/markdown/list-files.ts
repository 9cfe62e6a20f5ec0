import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { reasonFor } from "../import-error";
import type { Omission } from "../source";
import type { Blog } from "./find-blog";

export const MARKDOWN = /\.(md|markdown|mdx|mdown|mkdn?)$/i;
export const IMAGE = /\.(png|jpe?g|gif|webp|avif|svg|tiff?|bmp|ico)$/i;

const NEVER_CONTENT = /^(node_modules|__MACOSX|_site|_layouts|_includes|_sass|_data|_plugins)$/;
/** Deeper down, these could as well be names of categories. */
const NOT_CONTENT_AT_ROOT =
  /^(archetypes|assets|build|config|dist|layouts|out|public|resources|sass|static|templates|themes|vendor)$/;
const PROJECT_DOCUMENT =
  /^(readme|licen[cs]e|changelog|contributing|code[-_]of[-_]conduct)([._-][a-z]{2})?\.\w+$/i;
const POST_IN_OTHER_MARKUP =
  /(^|\/)_posts\/(.*\/)?\d{4}-\d\d?-\d\d?-[^/]*\.(html?|textile|adoc|asciidoc|org|rst)$/i;

export interface Listing {
  /** Markdown files that may be posts. */
  candidates: string[];
  skipped: Omission[];
  refused: Omission[];
}

function whySkipFolder({ isSite }: Blog, path: string): string | undefined {
  const isTooling = NEVER_CONTENT.test(posix.basename(path)) || (isSite && NOT_CONTENT_AT_ROOT.test(path));
  return isTooling ? "Templates, assets, packages or build output" : undefined;
}

function whySkipFile({ tree, generator }: Blog, path: string): string | undefined {
  const name = posix.basename(path);
  if (!tree.locate(path)) return "Not a file inside the blog's folder";
  if (IMAGE.test(name)) return "An image, which is uploaded only if a post uses it";
  if (!MARKDOWN.test(name)) return "Not Markdown";
  if (PROJECT_DOCUMENT.test(name)) return "A document about the project";
  if (name.startsWith("_index.")) return "The index of a section";
  if (name.startsWith("_") && generator !== "Hugo") return "Hidden by the underscore before its name";
  return undefined;
}

/** Sorts what lies below one of the blog's folders by name alone, in the same order on every machine. */
export function listFiles(blog: Blog, start: string): Listing {
  const listing: Listing = { candidates: [], skipped: [], refused: [] };

  function list(folder: string): void {
    const entries = readdirSync(join(blog.tree.root, folder), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = posix.join(folder, entry.name);
      const origin = entry.isDirectory() ? `${path}/` : path;
      const whySkip = entry.isDirectory() ? whySkipFolder : whySkipFile;
      try {
        const reason = entry.name.startsWith(".") ? "Hidden" : whySkip(blog, path);
        if (reason && POST_IN_OTHER_MARKUP.test(path)) {
          listing.refused.push({ origin, reason: "It is a post, but not in Markdown. Convert it first." });
        } else if (reason) listing.skipped.push({ origin, reason });
        else if (entry.isDirectory()) list(path);
        else listing.candidates.push(path);
      } catch (error) {
        listing.refused.push({ origin, reason: reasonFor(error) });
      }
    }
  }

  list(start);
  return listing;
}
