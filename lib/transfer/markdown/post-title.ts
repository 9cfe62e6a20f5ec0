import { toString } from "mdast-util-to-string";
import { parseMarkdown, plainText, spanOf } from "./body/syntax";
import { textOf } from "./fields";
import { permalinkOf, type PostFile } from "./post-file";

function undatedStem({ stem }: PostFile): string {
  return stem.replace(/^(\d{4}[-_.]\d\d?[-_.]\d\d?|(19|20)\d{6})[-_ ]+(?=.)/, "");
}

/** The last name in an address, as `/2020/hello/`, `hello.html` and `hello/index.html` all have "hello". */
export function lastName(address: string): string | undefined {
  return address
    .replace(/(\/index)?\.html?$/, "")
    .split("/")
    .findLast(Boolean);
}

/** The slug that the old site gave the post, so that its address changes as little as can be. */
export function postSlug(post: PostFile): string {
  return lastName(permalinkOf(post) ?? "") ?? lastName(post.fields.text("slug") ?? "") ?? undatedStem(post);
}

/** The title, and where the text starts once a first heading that would only repeat it is left out. */
export function splitTitle(post: PostFile, body: string): { title: string; start: number } {
  // Generators put a title into HTML as it is, so `&amp;` there was read as "&".
  const written = post.fields.text("title")?.replace(/&#?\w+;/g, plainText);
  const [first] = /^\s*#|^\s*.+\n=+/.test(body) ? parseMarkdown(body).children : [];
  const heading = first?.type === "heading" && first.depth === 1 ? textOf(toString(first)) : undefined;

  const words = undatedStem(post).replace(/(?<!^\d+(-\d+)?)[-_]+/g, " ");
  const title = written ?? heading ?? words.charAt(0).toUpperCase() + words.slice(1);
  if (!written && !heading) post.note("name", `It has no title, so it is named "${title}" after its file.`);

  const repeats = first && heading?.toLowerCase() === title.toLowerCase();
  return { title, start: repeats ? spanOf(first).end : 0 };
}
