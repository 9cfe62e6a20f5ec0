import { unescape } from "node:querystring";

/** The site's own pages, which no imported address may take. */
const OWN_PAGES =
  /^(\/(admin|api|graphql|mcp|uploads|preview|_next)(\/.*)?|\/(shop|cart|checkout|search|order\/success|feed\.xml|sitemap\.xml|robots\.txt)?)$/;
const LONGEST_PATH = 500;

/** One spelling for the ways in which other systems write a path: escaped or not, with a slash or `.html`. */
export function plainPath(path: string): string {
  return (
    unescape(path)
      .normalize()
      .toLowerCase()
      .replace(/(\/index)?\.(html?|php)$/, "")
      .replace(/(?<!\/)\/+$/, "") || "/"
  );
}

/** How an address on an imported site is stored. Only on the front page does a query name a page, as `/?p=12` does. */
export function oldPathOf(address: string): string | undefined {
  const [written = "", query] = address.replace(/#.*/s, "").split("?");
  const path = plainPath(written);
  if (!path.startsWith("/") || path.length > LONGEST_PATH || /\0/.test(path + query)) return undefined;
  if (path === "/" && query) return `/?${query.slice(0, LONGEST_PATH)}`;
  return OWN_PAGES.test(path) ? undefined : path;
}

/** Other sites and search engines hold the sizes that WordPress and Ghost made of a picture, which no export lists. */
export function withoutSize(path: string): string {
  return path.replace(/-\d+x\d+(?=\.\w+$)|(?<=\/content\/images\/)size\/[^/]+\/(format\/[^/]+\/)?/, "");
}
