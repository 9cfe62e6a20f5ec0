import type { Metadata } from "next";
import { entryPath, pagePath, paths } from "@/components/site/paths";
import { dateOf, summaryOf } from "@/components/site/wording";
import type { Article, MediaFile } from "@/lib/client";
import { absoluteUrl, loadSite } from "./site";

interface PageFacts {
  /** Absent on the front page, which goes by the site's name. */
  title?: string;
  description?: string | null;
  path: string;
  page?: number;
  image?: MediaFile | null;
  openGraph?: Metadata["openGraph"];
}

function socialImage({ url, width, height, alternativeText }: MediaFile) {
  return {
    url: absoluteUrl(url),
    width: width ?? undefined,
    height: height ?? undefined,
    alt: alternativeText ?? undefined,
  };
}

/** A page's title, canonical address, feed link and social card. */
export async function pageMetadata({ title, path, page = 1, image, ...facts }: PageFacts): Promise<Metadata> {
  const site = await loadSite();
  const url = absoluteUrl(pagePath(path, page));
  const description = facts.description || site.description || undefined;
  return {
    title: [title, page > 1 && `Page ${page}`, site.name].filter(Boolean).join(" · "),
    description,
    alternates: {
      canonical: url,
      types: { "application/rss+xml": [{ url: absoluteUrl(paths.feed), title: site.name }] },
    },
    openGraph: {
      type: "website",
      siteName: site.name,
      title: title ?? site.name,
      description,
      url,
      images: image ? [socialImage(image)] : [],
      ...facts.openGraph,
    },
    twitter: { card: image ? "summary_large_image" : "summary" },
  };
}

/** For a page that search engines should leave out. */
export async function unlistedMetadata(title: string, path: string): Promise<Metadata> {
  return { ...(await pageMetadata({ title, path })), robots: { index: false } };
}

export function articleMetadata(article: Article): Promise<Metadata> {
  return pageMetadata({
    title: article.name ?? undefined,
    description: summaryOf(article),
    path: entryPath("articles", article),
    image: article.cover,
    openGraph: {
      type: "article",
      publishedTime: dateOf(article),
      modifiedTime: article.updatedAt,
      authors: article.author ? [absoluteUrl(entryPath("authors", article.author))] : [],
      section: article.category?.name,
      tags: article.tags?.map((tag) => tag.name),
    },
  });
}
