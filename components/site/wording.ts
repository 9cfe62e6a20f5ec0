import { summarize } from "@/components/markdown/summarize";
import type { Article } from "@/lib/client";

const WORDS_PER_MINUTE = 230;
/** A word, or two characters of a script that has no spaces. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+/gu;

/** How an import stores a day that came without a time, which must stay that day in every zone. */
const BARE_DAY = "T00:00:00.000Z";

/** The day in the site's time zone, else in UTC: never that of the server. */
export function formatDate(time: string, timeZone: string | null): string {
  const zone = timeZone && !time.endsWith(BARE_DAY) ? timeZone : "UTC";
  return new Date(time).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: zone });
}

export function dateOf(article: Article): string {
  return article.date ?? article.publishedAt ?? article.createdAt;
}

export function summaryOf(article: Article): string {
  return article.excerpt?.trim() || summarize(article.content ?? "");
}

export function readingTime(content: string): string {
  const words = content.match(WORD)?.length ?? 0;
  return `${Math.max(1, Math.round(words / WORDS_PER_MINUTE))} min read`;
}

export function countOfArticles(count: number): string {
  return `${count.toLocaleString("en")} ${count === 1 ? "article" : "articles"}`;
}
