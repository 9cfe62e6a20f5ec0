import type { Element, Root } from "hast";
import { toText } from "hast-util-to-text";
import { simplify } from "../html/simplify";
import { writeMarkdown } from "../html/to-markdown";
import { attribute, elementsIn, text } from "../html/tree";
import type { Note } from "../source";
import { hostOf, pageOf, UNNAMED_SITE, webAddress } from "./addresses";
import type { OldFiles } from "./old-files";
import type { OldSite } from "./post";

export interface Destination {
  site: OldSite;
  files: OldFiles;
  /** Each post's new slug, by `pageOf` its old addresses. */
  slugs: Map<string, string>;
}

async function linkTarget(href: string, { site, files, slugs }: Destination, note: Note): Promise<string> {
  const url = webAddress(href, site.url);
  if (!url) return href;
  const isOnSite = hostOf(url) === hostOf(site.url ?? UNNAMED_SITE);
  const slug = isOnSite && slugs.get(pageOf(url));
  if (slug) return `/articles/${slug}${url.hash}`;
  const file = files.isOwn(url) ? { url: href } : isOnSite && site.fileShownAt?.(url);
  return file ? ((await files.store(file, note))?.url ?? files.outsideAddress(file.url)) : href;
}

async function relink(node: Element, destination: Destination, note: Note): Promise<void> {
  const { files } = destination;
  if (node.tagName === "a") {
    const href = attribute(node, "href");
    const target = await linkTarget(href, destination, note);
    if (target !== href && toText(node) === href) node.children = [text(target)];
    node.properties.href = target;
  }
  if (!/^(img|audio|video)$/.test(node.tagName)) return;
  for (const name of ["src", "poster"]) {
    const url = attribute(node, name);
    const file = url && (await files.store({ url, alternativeText: attribute(node, "alt") }, note));
    if (url) node.properties[name] = file ? file.url : files.outsideAddress(url);
  }
}

/** A post's text as Markdown, with its files stored and its links to other posts pointing here. */
export async function writeBody(body: Root, destination: Destination, note: Note): Promise<string> {
  for (const loss of simplify(body))
    note("template", `It held ${loss}, which an article cannot, so that is left out.`);
  for (const node of elementsIn(body)) await relink(node, destination, note);
  return writeMarkdown(body);
}
