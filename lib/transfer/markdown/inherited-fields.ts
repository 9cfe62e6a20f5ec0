import { readFileSync } from "node:fs";
import { basename, posix } from "node:path";
import { ImportError, reasonFor } from "../import-error";
import { decodeText } from "../text/decode-text";
import { Fields, isData, listOf, textOf, type Data } from "./fields";
import type { Blog } from "./find-blog";
import { splitFrontMatter } from "./front-matter";

/** "", "a" and "a/b" for the file "a/b/c.md". */
export function foldersAbove(path: string): string[] {
  const names = path.split("/");
  return names.map((_, count) => names.slice(0, count).join("/"));
}

/** Jekyll's `defaults`, the widest scope first. */
function jekyllDefaults({ config }: Blog, path: string): Data[] {
  const type = /(^|\/)_drafts\//.test(path) ? "drafts" : /(?:^|\/)_([^/]+)\//.exec(path)?.[1];
  return listOf(config.all("defaults"))
    .filter(isData)
    .map((rule) => new Fields(rule))
    .map((rule) => ({
      folder: (rule.text("scope.path") ?? "").replace(/^\.?\/|\/\**$|^\.$/g, ""),
      types: [rule.text("scope.type") ?? type ?? "pages"].flatMap((t) => (t === "posts" ? [t, "drafts"] : t)),
      values: rule.all("values").filter(isData),
    }))
    .filter(
      ({ folder, types }) =>
        [...foldersAbove(path), path].includes(folder) && types.includes(type ?? "pages"),
    )
    .sort((a, b) => a.folder.length - b.folder.length)
    .flatMap(({ values }) => values);
}

/** Eleventy's `posts/posts.json`. A tag that only names the collection says nothing about a post. */
function eleventyData({ tree }: Blog, folder: string): Data[] {
  const name = basename(folder || tree.root);
  const data = tree.readData(...[".11tydata.json", ".json"].map((end) => posix.join(folder, name + end)));
  const isSubject = (tag: unknown) => ![name, "post", "posts"].includes(textOf(tag) ?? "");
  return data ? [{ ...data, tags: listOf(data.tags).filter(isSubject) }] : [];
}

/** What a section's `_index.md` hands down: Hugo's `cascade`, and in Zola its being a draft. */
function sectionData({ tree, generator }: Blog, folder: string): Data[] {
  const index = tree.locate(posix.join(folder, "_index.md"));
  if (!index) return [];
  try {
    const { cascade, draft } = splitFrontMatter(decodeText(readFileSync(index)).text).frontMatter ?? {};
    if (generator === "Zola") return draft ? [{ draft }] : [];
    return listOf(cascade)
      .filter(isData)
      .filter((rule) => !rule.target && !rule._target);
  } catch (error) {
    throw new ImportError(`The settings in ${index} cannot be read. ${reasonFor(error)}`);
  }
}

/** Makes the function that adds to a post's front matter what it inherits from its site and its folders. */
export function inheritance(blog: Blog): (path: string, own: Data) => Fields {
  const byFolder = new Map<string, Data[]>();
  function handedDownBy(folder: string): Data[] {
    const layers = byFolder.get(folder) ?? [...eleventyData(blog, folder), ...sectionData(blog, folder)];
    byFolder.set(folder, layers);
    return layers;
  }

  return (path, own) => {
    const fromFolders = foldersAbove(path).flatMap(handedDownBy);
    const data: Data = Object.assign({}, ...jekyllDefaults(blog, path), ...fromFolders, own);
    // Tags add up, where any other value replaces the inherited one.
    const tags = listOf(fromFolders.map((layer) => layer.tags ?? []));
    return new Fields(tags.length > 0 ? { ...data, tags: [...listOf(own.tags), ...tags] } : data);
  };
}
