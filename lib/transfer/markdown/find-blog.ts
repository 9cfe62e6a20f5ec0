import { Info } from "luxon";
import { homedir } from "node:os";
import { basename, dirname, join } from "node:path";
import { BlogTree, inspect } from "./blog-tree";
import { Fields } from "./fields";

export type Generator = "Jekyll" | "Hugo" | "Zola" | "Astro" | "Eleventy";

export interface Blog {
  tree: BlogTree;
  /** Whether the tree's root is a site's root, and not just some folder of posts. */
  isSite: boolean;
  /** The folder that was asked for, as a path in the tree. */
  start: string;
  generator: Generator | undefined;
  config: Fields;
  /** The host that it was served from, and the path below which it stood ("" or "/blog"). */
  host: string | undefined;
  basePath: string;
  timeZone: string | undefined;
}

/** Enough to climb from `src/content/blog/2024/03/slug`. */
const MAX_LEVELS_UP = 6;

function named(stems: string[], extensions: string[]): string[] {
  return stems.flatMap((stem) => extensions.map((extension) => `${stem}.${extension}`));
}

const DATA = ["toml", "yaml", "yml", "json"];
const SCRIPT = ["js", "mjs", "cjs", "ts", "mts"];

function hasFolder(folder: string, ...names: string[]): boolean {
  return names.some((name) => inspect(join(folder, name))?.isDirectory());
}

/** The generator whose settings stand at the tree's root. Settings that are code are never run. */
function identify(
  tree: BlogTree,
  start: string,
): { generator: Generator; config?: Fields["data"] } | undefined {
  if (named(["astro.config"], SCRIPT).some((name) => tree.locate(name))) return { generator: "Astro" };
  if (named([".eleventy", "eleventy.config"], SCRIPT).some((name) => tree.locate(name))) {
    return { generator: "Eleventy" };
  }
  const jekyll = tree.readData(...named(["_config"], DATA));
  if (jekyll) return { generator: "Jekyll", config: jekyll };

  // Any program may have a config.toml, so it counts only for what is in the content folder beside it.
  if (!hasFolder(tree.root, "content") || !/^(content(\/|$)|$)/.test(tree.pathOf(start))) return undefined;
  const stems = ["hugo", "zola", "config", "config/_default/hugo", "config/_default/config"];
  const config = tree.readData(...named(stems, DATA));
  return config && { generator: "base_url" in config ? "Zola" : "Hugo", config };
}

/** The folder and those above it, as far as a repository's top. Home is nobody's blog. */
function foldersUpFrom(folder: string, levels = MAX_LEVELS_UP): string[] {
  const parent = dirname(folder);
  const isTop =
    levels === 0 || parent === homedir() || parent === dirname(parent) || inspect(join(folder, ".git"));
  return isTop ? [folder] : [folder, ...foldersUpFrom(parent, levels - 1)];
}

/** Whether the folder is laid out as a site with `start` among its content, though it has no settings. */
function looksLikeSite(folder: string, start: string): boolean {
  const path = new BlogTree(folder).pathOf(start);
  if (/^(_posts|_drafts)(\/|$)/.test(path) || (!path && hasFolder(folder, "_posts"))) return true;
  const holdsContent = path
    ? /^(src\/)?(content|pages)(\/|$)/.test(path)
    : hasFolder(folder, "content", "src");
  return (
    holdsContent &&
    basename(folder) !== "src" &&
    hasFolder(folder, "static", "public", "archetypes", "src/assets")
  );
}

function describe(tree: BlogTree, start: string, isSite: boolean, found?: ReturnType<typeof identify>): Blog {
  const config = new Fields(found?.config ?? {});
  const address = [config.text("url"), config.text("baseurl")].join("");
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const timeZone = config.text("timezone");
  return {
    tree,
    isSite,
    start: tree.pathOf(start),
    generator: found?.generator,
    config,
    host: url?.host,
    basePath: (url?.pathname ?? address).replace(/\/+$/, ""),
    timeZone: timeZone && Info.isValidIANAZone(timeZone) ? timeZone : undefined,
  };
}

/** The blog that a folder belongs to: the site around it if there is one, else the folder itself. */
export function findBlog(start: string): Blog {
  const folders = foldersUpFrom(start);
  for (const folder of folders) {
    const tree = new BlogTree(folder);
    const found = identify(tree, start);
    if (found) return describe(tree, start, true, found);
  }
  const root = folders.find((folder) => looksLikeSite(folder, start));
  return describe(new BlogTree(root ?? start), start, root !== undefined);
}
