import type { ReactNode } from "react";
import type { Article } from "@/lib/client";
import { StoryCard, StoryRow } from "./story";

interface ListProps {
  articles: Article[];
  timeZone: string | null;
}

export function StoryRows({ articles, timeZone }: ListProps): ReactNode {
  return (
    <div className="mx-auto max-w-4xl divide-y divide-line">
      {articles.map((article) => (
        <StoryRow key={article.documentId} article={article} timeZone={timeZone} />
      ))}
    </div>
  );
}

/** How many cards take half a row rather than a third, so that the last row is full. */
function wideCards(count: number): number {
  return [0, 4, 2][count % 3] ?? 0;
}

/** A grid where most stories have a cover, and otherwise a table of contents. */
export function StoryList({ articles, timeZone }: ListProps): ReactNode {
  const covers = articles.filter((article) => article.cover).length;
  if (articles.length === 1 || covers * 2 < articles.length)
    return <StoryRows articles={articles} timeZone={timeZone} />;
  return (
    <div className="grid grid-cols-1 gap-x-10 gap-y-14 pt-7 sm:grid-cols-2 lg:grid-cols-6">
      {articles.map((article, index) => (
        <StoryCard
          key={article.documentId}
          article={article}
          timeZone={timeZone}
          isWide={index < wideCards(articles.length)}
        />
      ))}
    </div>
  );
}
