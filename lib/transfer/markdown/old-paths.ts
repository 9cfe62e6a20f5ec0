import { posix } from "node:path";
import { DateTime } from "luxon";
import { toSlug } from "@/lib/cms";
import { listOf, textOf } from "./fields";
import { BUNDLE_INDEX, permalinkOf, type PostFile } from "./post-file";
import { categoriesOf } from "./post-terms";
import { postSlug } from "./post-title";

const JEKYLL_STYLES = new Map([
  ["date", "/:categories/:year/:month/:day/:title:output_ext"],
  ["pretty", "/:categories/:year/:month/:day/:title/"],
  ["ordinal", "/:categories/:year/:y_day/:title:output_ext"],
  ["none", "/:categories/:title:output_ext"],
]);

const DATE_PARTS = {
  year: "yyyy",
  short_year: "yy",
  month: "MM",
  i_month: "M",
  day: "dd",
  i_day: "d",
  y_day: "ooo",
};

/** The folders between the generator's content folder and the post. */
function sectionsOf({ path, folders, blog }: PostFile): string[] {
  const above = BUNDLE_INDEX.test(path) ? folders.slice(0, -1) : folders;
  if (!blog.isSite) return above;
  return above.slice(above.findLastIndex((name) => ["content", "pages", "src"].includes(name)) + 1);
}

/** Where the generator puts a post that does not spell out its own address. */
function patternOf(post: PostFile): string {
  const { generator, config } = post.blog;
  const own = post.fields.text("permalink");
  if (own?.includes(":") && own.startsWith("/")) return own;
  if (generator === "Jekyll" || post.folders.includes("_posts")) {
    const style = config.text("collections.posts.permalink", "permalink") ?? "date";
    return JEKYLL_STYLES.get(style) ?? style;
  }
  const [section] = sectionsOf(post);
  return config.text(`permalinks.${section}`, `permalinks.page.${section}`) ?? "/:sections/:slugorfilename/";
}

/** Nothing if the pattern holds a name that cannot be filled in. */
function fill(pattern: string, post: PostFile, title: string, date: Date | undefined): string | undefined {
  const [slug, sections] = [postSlug(post), sectionsOf(post)];
  const isHugo = post.blog.generator === "Hugo";
  const time = date && DateTime.fromJSDate(date, { zone: post.blog.timeZone ?? "utc" });
  const values: Record<string, string | undefined> = {
    ...Object.fromEntries(Object.entries(DATE_PARTS).map(([name, format]) => [name, time?.toFormat(format)])),
    title: isHugo ? toSlug(title) : slug,
    slug: isHugo && !post.fields.text("slug") ? toSlug(title) : slug,
    slugorfilename: isHugo && !post.fields.text("slug") ? post.stem : slug,
    filename: post.stem,
    contentbasename: post.stem,
    section: sections[0] ?? "",
    sections: sections.join("/"),
    categories: categoriesOf(post).join("/"),
    output_ext: ".html",
  };
  const names = [...pattern.matchAll(/:([a-z_]+)/g)].map(([, name = ""]) => name);
  if (names.some((name) => values[name] === undefined)) return undefined;
  return pattern.replace(/:([a-z_]+)/g, (_, name: string) => values[name] ?? "");
}

/** The addresses that the post had on its old site: its own, and those that redirected to it. */
export function oldPathsOf(post: PostFile, title: string, date: Date | undefined): string[] {
  const own = permalinkOf(post) ?? fill(patternOf(post), post, title, date);
  const aliases = listOf(post.fields.all("aliases", "redirect_from")).map(textOf);
  return [own, ...aliases].flatMap((path) =>
    path && !URL.canParse(path) ? posix.join("/", post.blog.basePath, path) : [],
  );
}
