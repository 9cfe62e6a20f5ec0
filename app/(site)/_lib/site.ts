import { notFound } from "next/navigation";
import { cache } from "react";
import { DEFAULT_SITE, type Navigation, type Site } from "@/components/site/site";
import type { Client } from "@/lib/client";
import { publicClient, runtime } from "@/lib/runtime";

/** Filters terms down to those that have a published article. */
export const IN_USE = { articles: { id: { $notNull: true } } };

export function requireWebsite(): void {
  if (runtime().headless) notFound();
}

/** The website reads only through this, so a headless server answers 404 to every page of it. */
export function siteClient(): Client {
  requireWebsite();
  return publicClient();
}

export function absoluteUrl(path: string): string {
  return URL.canParse(path) ? path : runtime().publicUrl + path;
}

export const loadSite = cache(async (): Promise<Site> => {
  const settings = await siteClient().single("site-setting", { populate: ["logo", "navigation"] });
  return { ...DEFAULT_SITE, ...settings };
});

export async function loadNavigation(): Promise<Navigation> {
  const client = siteClient();
  const byName = { fields: ["name", "slug"], sort: "name", pagination: { pageSize: 100 } };
  const [categories, pages, products] = await Promise.all([
    client
      .collection("categories")
      .find({ ...byName, filters: IN_USE, populate: { articles: { count: true } } }),
    client.collection("articles").find({ ...byName, filters: { kind: { $eq: "page" } } }),
    client.collection("products").count(),
  ]);
  return {
    categories: categories.data
      .map(({ name, slug, articles }) => ({
        name,
        slug,
        count: articles && "count" in articles ? articles.count : 0,
      }))
      .toSorted((a, b) => b.count - a.count),
    pages: pages.data,
    hasShop: products > 0,
  };
}
