export type TermType = "categories" | "tags" | "authors";

// Pages are joined by plain links: they need no script, and never show a copy that the browser kept.
export const paths = {
  home: "/",
  search: "/search",
  shop: "/shop",
  cart: "/cart",
  checkout: "/checkout",
  order: "/order/success",
  feed: "/feed.xml",
  sitemap: "/sitemap.xml",
  studio: "/admin",
};

export function entryPath(type: TermType | "articles", { slug }: { slug: string | null }): string {
  return `/${type}/${encodeURIComponent(slug ?? "")}`;
}

export function productPath({ slug }: { slug: string | null }): string {
  return `${paths.shop}/${encodeURIComponent(slug ?? "")}`;
}

export function orderPath(sessionId: string): string {
  return `${paths.order}?${new URLSearchParams({ session_id: sessionId })}`;
}

export function searchPath(words: string): string {
  return `${paths.search}?${new URLSearchParams({ q: words })}`;
}

/** The first page of a list has no number, so that it has one address. */
export function pagePath(path: string, page: number): string {
  return page === 1 ? path : `${path}${path.includes("?") ? "&" : "?"}page=${page}`;
}
