import { unescape } from "node:querystring";

/** Stands for the old site where the export does not name it. The name is reserved, and is never asked for. */
export const UNNAMED_SITE = new URL("https://site.invalid/");

/** Undefined for anything but an address on the web, or a path on the site at `base`. */
export function webAddress(address: string, base: URL = UNNAMED_SITE): URL | undefined {
  const url =
    address && !address.startsWith("#") && URL.canParse(address, base) ? new URL(address, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/** A site is the same with or without `www.`, and whichever protocol it spoke that year. */
export function hostOf({ host }: URL): string {
  return host.replace(/^www\./, "");
}

/** What all spellings of one page's address on a site have in common. */
export function pageOf({ pathname, searchParams }: URL): string {
  const id = ["p", "page_id", "attachment_id"].map((name) => searchParams.get(name)).find(Boolean);
  return id ? `?${id}` : unescape(pathname).replace(/\/+$/, "").toLowerCase();
}
