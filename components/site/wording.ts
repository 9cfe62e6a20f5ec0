import { summarize } from "@/components/markdown/summarize";
import type { Article } from "@/lib/client";

const WORDS_PER_MINUTE = 230;
/** A word, or two characters of a script that has no spaces. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+/gu;

const longDate = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });

/** The day in UTC, so that it does not depend on where the server stands. */
export function formatDate(time: string): string {
  return longDate.format(new Date(time));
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
