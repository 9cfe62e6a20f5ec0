import { toHtml } from "@/components/markdown/to-html";
import { entryPath, paths } from "@/components/site/paths";
import type { Site } from "@/components/site/site";
import { dateOf, summaryOf } from "@/components/site/wording";
import type { Article } from "@/lib/client";
import { absoluteUrl } from "./site";
import { xml, type Xml } from "./xml";

function teaser(article: Article, url: string): string {
  return xml`<p>${summaryOf(article)}</p><p><a href="${url}">Buy this article to read it</a></p>`.markup;
}

function item(article: Article): Xml {
  const { author, category, cover, tags = [] } = article;
  const url = absoluteUrl(entryPath("articles", article));
  // Readers take a description for HTML, so its text is escaped twice.
  const description = xml`${summaryOf(article)}`.markup;
  // The guid is not the address: a changed slug must not make readers show the article again.
  return xml`<item>
  <title>${article.name}</title>
  <link>${url}</link>
  <guid isPermaLink="false">${article.documentId}</guid>
  <pubDate>${new Date(dateOf(article)).toUTCString()}</pubDate>
  ${author && xml`<dc:creator>${author.name}</dc:creator>`}
  ${[category, ...tags].map((term) => term && xml`<category>${term.name}</category>`)}
  ${cover && xml`<media:content url="${absoluteUrl(cover.url)}" type="${cover.mime}" medium="image"/>`}
  <description>${description}</description>
  <content:encoded>${article.price ? teaser(article, url) : toHtml(article.content ?? "", url)}</content:encoded>
</item>`;
}

/** RSS 2.0, with each free article's whole text. */
export function feed(site: Site, articles: Article[]): Xml {
  return xml`<rss version="2.0"
  xmlns:atom="http://www.w3.org/2005/Atom"
  xmlns:content="http://purl.org/rss/1.0/modules/content/"
  xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:media="http://search.yahoo.com/mrss/">
<channel>
<title>${site.name}</title>
<link>${absoluteUrl(paths.home)}</link>
<description>${site.description ?? site.name}</description>
<atom:link href="${absoluteUrl(paths.feed)}" rel="self" type="application/rss+xml"/>
${articles.map(item)}
</channel>
</rss>`;
}
