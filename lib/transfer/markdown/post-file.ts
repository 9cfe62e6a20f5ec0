import { readFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { ImportError } from "../import-error";
import type { ImportOptions } from "../options";
import { markOf, type Note, type Remark } from "../source";
import { decodeText } from "../text/decode-text";
import { guessedAs } from "../wording";
import type { Data, Fields } from "./fields";
import type { Blog } from "./find-blog";
import { splitFrontMatter } from "./front-matter";
import { MARKDOWN } from "./list-files";

/** A Markdown file that has been read, and may be a post. Its text is not kept, since a blog may be of any size. */
export interface PostFile {
  blog: Blog;
  /** From the blog's root. */
  path: string;
  /** Its name without the extension, or its folder's name if it is that folder's `index.md`. */
  stem: string;
  /** The names of the folders above it, which begin with the root's own if that is no site. */
  folders: string[];
  isEmpty: boolean;
  /** Absent if the file has none. */
  frontMatter: Data | undefined;
  /** The front matter, with what it inherits. */
  fields: Fields;
  /** Reads it again. `body` is the text after the front matter. */
  read(): { text: string; body: string };
  remarks: Remark[];
  note: Note;
}

export const BUNDLE_INDEX = /(^|\/)index(\.[a-z]{2}(-[a-z]+)?)?\.\w+$/i;

function rereader(
  file: string,
  encoding: string | undefined,
  mark: string,
  bodyStart: number,
): PostFile["read"] {
  return () => {
    const { text } = decodeText(readFileSync(file), encoding);
    if (markOf(text) !== mark) throw new ImportError("It was changed during the import. Import it again.");
    return { text, body: text.slice(bodyStart) };
  };
}

export function readPostFile(
  blog: Blog,
  path: string,
  { encoding }: ImportOptions,
  inherit: (path: string, own: Data) => Fields,
): PostFile {
  const remarks: Remark[] = [];
  const note: Note = (topic, message) => void remarks.push({ topic, message });

  const file = join(blog.tree.root, path);
  const { text, guessed } = decodeText(readFileSync(file), encoding);
  if (guessed) note("encoding", guessedAs(guessed));
  const { frontMatter, body } = splitFrontMatter(text);

  const folders = [...(blog.isSite ? [] : [basename(blog.tree.root)]), ...path.split("/").slice(0, -1)];
  const ownName = posix.basename(path).replace(MARKDOWN, "");
  const stem = ((BUNDLE_INDEX.test(path) && folders.at(-1)) || ownName).normalize();
  const fields = inherit(path, frontMatter ?? {});
  const read = rereader(file, encoding, markOf(text), text.length - body.length);
  return { blog, path, stem, folders, isEmpty: !text.trim(), frontMatter, fields, read, remarks, note };
}

/** The post's address on the old site, if its front matter spells one out and not a pattern for one. */
export function permalinkOf({ fields }: PostFile): string | undefined {
  const permalink = fields.text("permalink", "url", "path");
  return permalink && !/\{[{%]|\?|(^|\/):|^https?:|^false$/.test(permalink) ? permalink : undefined;
}

export function isIn({ folders }: PostFile, ...names: string[]): boolean {
  return folders.some((folder) => names.includes(folder.toLowerCase()));
}
