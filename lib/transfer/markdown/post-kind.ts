import { posix } from "node:path";
import { isDated } from "./post-date";
import { BUNDLE_INDEX, isIn, type PostFile } from "./post-file";

const POST_FOLDERS = ["posts", "post", "blog", "articles", "news", "drafts"];
const CONTENT_FOLDERS = ["content", "src", "pages"];
const PAGE_NAMES = /^(about|about-(me|us)|contact|404|privacy-policy|imprint)$/i;
/** With a date, each of these could as well be a post's subject. */
const LIKELY_PAGE_NAMES = /^(home|search|archives?|tags|categories|privacy|terms)$/i;

function declaredKind({ fields }: PostFile): string | undefined {
  const names = ["layout", "type"].map((key) => fields.text(key) ?? "");
  return ["post", "page"].find((kind) => names.some((name) => posix.parse(name).name.toLowerCase() === kind));
}

/** The front page of a site, or the list of a posts folder. */
function isListPage(post: PostFile): boolean {
  const depth = post.path.split("/").length;
  const opensSection = depth === 1 || [...POST_FOLDERS, ...CONTENT_FOLDERS].includes(post.stem);
  return BUNDLE_INDEX.test(post.path) && opensSection && !isDated(post);
}

/** In a folder named for posts, or in a section of the site that was asked for by itself. */
function isAmongPosts(post: PostFile): boolean {
  const section = posix.basename(post.blog.start);
  return isIn(post, ...POST_FOLDERS) || ![...CONTENT_FOLDERS, "", "_pages"].includes(section);
}

/** Whether the file is a standing page, such as "About", and no part of the blog's stream. */
export function isPage(post: PostFile): boolean {
  if (isIn(post, "_posts", "_drafts") || declaredKind(post) === "post") return false;
  if (isListPage(post)) return true;
  const saysPage = declaredKind(post) === "page" || PAGE_NAMES.test(post.stem);
  if (!isDated(post))
    return saysPage || LIKELY_PAGE_NAMES.test(post.stem) || (post.blog.isSite && !isAmongPosts(post));
  return !isAmongPosts(post) && !/^\d{4}/.test(post.stem) && (saysPage || post.blog.generator === "Jekyll");
}

function isBare(post: PostFile): boolean {
  return !post.frontMatter && !isDated(post);
}

/** Makes the function that says why one of these files is no post, and says nothing for a post. */
export function postFilter(files: PostFile[]): (post: PostFile) => string | undefined {
  // Among real posts a bare file is a stray note. Where all are bare, they are what the folder is for.
  const allBare = files.every(isBare);
  const bundles = new Set(
    files.filter(({ path }) => BUNDLE_INDEX.test(path)).map(({ path }) => posix.dirname(path)),
  );
  const isResource = (post: PostFile) =>
    post.blog.generator === "Hugo" &&
    bundles.has(posix.dirname(post.path)) &&
    !BUNDLE_INDEX.test(post.path) &&
    !post.frontMatter?.date;

  return (post) => {
    if (post.isEmpty) return "Empty";
    if (isResource(post) || post.fields.text("headless") === "true") return "A fragment of other pages";
    if (isBare(post) && !allBare && !isIn(post, "_drafts")) return "Neither front matter nor a date";
    return isPage(post) ? "A page, not a post (import the file by itself to have it as a page)" : undefined;
  };
}
