import { summarize } from "@/components/markdown/summarize";
import { isSoldOut } from "@/components/shop/products/product-grid";
import { entryPath, paths, productPath } from "@/components/site/paths";
import type { Site } from "@/components/site/site";
import { dateOf, summaryOf } from "@/components/site/wording";
import type { Article, Product } from "@/lib/client";
import { absoluteUrl } from "./site";

export function siteData(site: Site): object {
  return {
    "@type": "WebSite",
    name: site.name,
    description: site.description ?? undefined,
    url: absoluteUrl(paths.home),
  };
}

export function articleData(article: Article, site: Site): object {
  const { author, cover } = article;
  const url = absoluteUrl(entryPath("articles", article));
  const publisher = { "@type": "Organization", name: site.name, url: absoluteUrl(paths.home) };
  return {
    "@type": article.kind === "page" ? "WebPage" : "BlogPosting",
    headline: article.name,
    description: summaryOf(article),
    url,
    mainEntityOfPage: url,
    datePublished: dateOf(article),
    dateModified: article.updatedAt,
    isAccessibleForFree: !article.price,
    image: cover ? absoluteUrl(cover.url) : undefined,
    keywords: article.tags?.map((tag) => tag.name),
    author: author
      ? { "@type": "Person", name: author.name, url: absoluteUrl(entryPath("authors", author)) }
      : publisher,
    publisher,
  };
}

export function productData(product: Product, currency: string): object {
  const url = absoluteUrl(productPath(product));
  return {
    "@type": "Product",
    name: product.name,
    description: summarize(product.description ?? "") || undefined,
    url,
    sku: product.sku ?? undefined,
    image: product.image ? absoluteUrl(product.image.url) : undefined,
    offers: {
      "@type": "Offer",
      url,
      price: product.price,
      priceCurrency: currency.toUpperCase(),
      availability: `https://schema.org/${isSoldOut(product) ? "OutOfStock" : "InStock"}`,
    },
  };
}
