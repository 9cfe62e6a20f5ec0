import type { SourceArticle } from "./blog-source";
import { Fields, isData, listOf, textOf } from "./fields";
import { isIn, type PostFile } from "./post-file";

function nameOf(value: unknown): string | undefined {
  return isData(value) ? new Fields(value).text("name", "title", "label", "slug", "id") : textOf(value);
}

function distinct(names: (string | undefined)[]): string[] {
  const named = names.filter((name): name is string => Boolean(name));
  const keys = named.map((name) => name.toLowerCase());
  return named.filter((name, index) => keys.indexOf(name.toLowerCase()) === index);
}

function followsJekyll(post: PostFile): boolean {
  if (post.blog.generator) return post.blog.generator === "Jekyll";
  return isIn(post, "_posts", "_drafts") || /^\d{4}-\d\d-\d\d-/.test(post.stem);
}

/** A string under a plural key is a list: with commas if it has any, else with spaces, as Jekyll has it. */
function splitList(post: PostFile, text: string): string[] {
  if (text.includes(",")) return text.split(",");
  if (!text.includes(" ") || !followsJekyll(post)) return [text];
  if (!post.blog.generator) post.note("field", `"${text}" was read as Jekyll does: a name for each word.`);
  return text.split(" ");
}

function termNames(post: PostFile, singular: string, plural: string): string[] {
  const plurals = post.fields
    .all(plural, `taxonomies.${plural}`)
    .map((value) => (typeof value === "string" ? splitList(post, value.trim()) : value));
  return distinct(listOf([post.fields.all(singular, `taxonomies.${singular}`), plurals]).map(nameOf));
}

/** Jekyll files a post under the folders above `_posts`. */
function folderCategories({ blog, folders }: PostFile): string[] {
  const above = folders.slice(0, Math.max(folders.indexOf("_posts"), 0));
  const notCategories = blog.config.all("collections_dir", "source");
  return blog.generator === "Jekyll" ? above.filter((name) => !notCategories.includes(name)) : [];
}

/** Makes the function that names a post's authors, looking up short names where the site lists them. */
export function authorNames(blog: PostFile["blog"]): (post: PostFile) => string[] {
  const files = ["_data", "src/_data", "data"].flatMap((folder) =>
    ["yml", "yaml", "json", "toml"].map((extension) => `${folder}/authors.${extension}`),
  );
  const known = blog.tree.readData(...files) ?? blog.config.all("authors").find(isData) ?? {};
  const siteAuthor = blog.config.all("author", "params.author", "extra.author").slice(0, 1);

  return ({ fields }) => {
    const several = fields
      .all("authors", "taxonomies.authors", "extra.authors", "params.authors")
      .map((value) => (typeof value === "string" ? value.split(",") : value));
    const own = listOf([fields.all("author", "taxonomies.author", "extra.author", "params.author"), several]);
    const names = distinct(listOf(own.length > 0 ? own : siteAuthor).map(nameOf));
    return distinct(names.map((name) => (isData(known[name]) && nameOf(known[name])) || name));
  };
}

export function categoriesOf(post: PostFile): string[] {
  return distinct([...folderCategories(post), ...termNames(post, "category", "categories")]);
}

/** An article has one category and one author. Further categories become tags; further authors are noted. */
export function postTerms(
  post: PostFile,
  authors: string[],
): Pick<SourceArticle, "category" | "tags" | "author"> {
  const [category, ...further] = distinct([
    ...termNames(post, "category", "categories"),
    ...folderCategories(post),
  ]);
  const [author, ...coauthors] = authors;
  if (further.length > 0)
    post.note("field", `Its category is ${category}. Kept as tags: ${further.join(", ")}.`);
  if (coauthors.length > 0)
    post.note("field", `Its author is ${author}. Not credited: ${coauthors.join(", ")}.`);
  return { category, author, tags: distinct([...termNames(post, "tag", "tags"), ...further]) };
}
