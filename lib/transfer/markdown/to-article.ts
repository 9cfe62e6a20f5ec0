import type { ImportOptions } from "../options";
import { markOf } from "../source";
import type { SourceArticle } from "./blog-source";
import { convertBody } from "./body/convert-body";
import { markdownImage } from "./body/shortcodes";
import { plainText } from "./body/syntax";
import { textOf } from "./fields";
import { oldPathsOf } from "./old-paths";
import { postCover } from "./post-cover";
import { postDate, updateDate } from "./post-date";
import type { PostFile } from "./post-file";
import type { PostIndex } from "./post-index";
import { isPage } from "./post-kind";
import { PostLinks } from "./post-links";
import { postStatus } from "./post-status";
import { postTerms } from "./post-terms";
import { postSlug, splitTitle } from "./post-title";

const EXCERPT_KEYS = ["excerpt", "description", "summary", "subtitle", "extra.summary"];

interface Surroundings {
  options: ImportOptions;
  /** The post joins it, and its links are looked up there. */
  index: PostIndex;
  authors: string[];
  /** How many files so far have had each name and text. The post is counted in. */
  copies: Map<string, number>;
}

function noteUnusedFields({ fields, frontMatter, note }: PostFile): void {
  fields.all("layout", "template");
  const unused = fields
    .unused(["extra", "params", "taxonomies"])
    .filter((path) => Object.hasOwn(frontMatter ?? {}, path.split(".")[0] ?? ""));
  for (const key of unused) note("field", `An article has no field for "${key}".`);
}

/** Throws an `ImportError` if the post's date is in doubt. */
export function toArticle(post: PostFile, { options, index, authors, copies }: Surroundings): SourceArticle {
  const { text, body } = post.read();
  const likeness = markOf(post.stem, text.trim());
  const twins = copies.get(likeness) ?? 0;
  copies.set(likeness, twins + 1);
  const updatedAt = updateDate(post, options.dateOrder);
  const date = postDate(post, options.dateOrder) ?? updatedAt;
  const status = postStatus(post, date, options.dateOrder);
  if (!date && status === "published") post.note("date", "It has no date, so it bears that of this import.");
  const { title, start } = splitTitle(post, body);
  const cover = postCover(post);
  index.add(post, date);

  const article: SourceArticle = {
    origin: post.path,
    identity: {
      fingerprint: markOf(post.stem, text.trim(), twins),
      likenesses: [
        // Edited; given a new title and date; rewritten and dated anew; renamed.
        markOf(post.stem, date ?? title),
        markOf(post.stem, body.slice(start)),
        markOf(post.blog.tree.root, post.path, title),
        markOf(text, date),
      ],
    },
    name: title,
    slug: postSlug(post),
    kind: isPage(post) ? "page" : "post",
    status,
    date,
    updatedAt,
    excerpt: textOf(plainText(post.fields.text(...EXCERPT_KEYS) ?? "")),
    ...postTerms(post, authors),
    oldPaths: oldPathsOf(post, title, date),
    remarks: post.remarks,
    async compose(destination, note) {
      const links = new PostLinks(post, index, destination, note);
      const file = cover && (await links.upload(cover.address, cover.alt));
      const content = await convertBody(post.read().body.slice(start), { post, links, note });
      // A cover must be an upload. One that lives on another site opens the text instead.
      const isElsewhere =
        cover && !file && /^https?:/.test(cover.address) && !content.includes(cover.address);
      return {
        cover: file,
        content: isElsewhere ? `${markdownImage(cover.address, cover.alt)}\n\n${content}` : content,
      };
    },
  };
  noteUnusedFields(post);
  return article;
}
