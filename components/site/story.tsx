import clsx from "clsx";
import type { ReactNode } from "react";
import { withEmoji } from "@/components/markdown/emoji";
import type { Article, HighlightPart } from "@/lib/client";
import { Byline, Kicker } from "./article-labels";
import { Cover } from "./cover";
import { entryPath } from "./paths";
import { isLongTitle } from "./title-length";
import { summaryOf } from "./wording";

function highlighted(parts: HighlightPart[] | undefined): ReactNode {
  return parts?.map(({ text, match }, index) =>
    match ? (
      <mark key={index} className="bg-highlight text-ink">
        {text}
      </mark>
    ) : (
      withEmoji(text)
    ),
  );
}

interface PartProps {
  article: Article;
  className: string;
}

interface StoryProps {
  article: Article;
  timeZone: string | null;
}

/** A link that covers its whole card, so that a keyboard meets each card once. */
export const STRETCHED_LINK =
  "decoration-1 underline-offset-[0.15em] outline-none after:absolute after:inset-0 after:outline-offset-(--story-outline-offset,4px) after:outline-accent hover:underline focus-visible:after:outline-2";

function Headline({ article, className }: PartProps): ReactNode {
  return (
    <h2 className={clsx("headline", isLongTitle(article.name) && "line-clamp-5", className)}>
      <a href={entryPath("articles", article)} className={STRETCHED_LINK}>
        {highlighted(article.highlights?.name) ?? article.name}
      </a>
    </h2>
  );
}

function Summary({ article, className }: PartProps): ReactNode {
  const passage = highlighted(article.highlights?.content ?? article.highlights?.excerpt);
  const text = passage ?? summaryOf(article);
  return (
    text && (
      <p className={clsx("font-serif text-pretty text-muted", !passage && "line-clamp-6", className)}>
        {text}
      </p>
    )
  );
}

/** The story that opens the front page. Without a cover, its headline is the picture. */
export function LeadStory({ article, timeZone }: StoryProps): ReactNode {
  const { cover, name } = article;
  return (
    <article
      className={clsx(
        "relative grid grid-cols-1 items-center gap-x-12 gap-y-6",
        cover ? "lg:grid-cols-3" : "poster px-6 py-12 sm:py-24",
      )}
    >
      <div className={clsx("flex flex-col gap-4", !cover && "mx-auto max-w-3xl items-center text-center")}>
        <Kicker article={article} />
        <Headline
          article={article}
          className={clsx(
            "max-w-full",
            isLongTitle(name) ? "text-heading" : cover ? "text-title" : "text-display",
          )}
        />
        <Summary article={article} className="max-w-[min(100%,36rem)] text-xl/snug" />
        <Byline article={article} timeZone={timeZone} />
      </div>
      {cover && (
        <Cover
          file={cover}
          isFirst
          sizes="(min-width: 1024px) 760px, 100vw"
          className="order-first aspect-3/2 lg:col-span-2"
        />
      )}
    </article>
  );
}

/** A story in a grid of covers. Without a cover, it is set larger on a panel of the same weight. */
export function StoryCard({ article, timeZone, isWide }: StoryProps & { isWide: boolean }): ReactNode {
  const { cover } = article;
  return (
    <article
      className={clsx(
        "relative flex flex-col gap-2",
        isWide ? "lg:col-span-3" : "lg:col-span-2",
        !cover && "justify-center bg-sunken p-7",
      )}
    >
      <Kicker article={article} />
      <Headline article={article} className={isWide || !cover ? "text-heading" : "text-subheading"} />
      <Summary article={article} className="text-lg/snug" />
      <Byline article={article} timeZone={timeZone} />
      {cover && (
        <Cover
          file={cover}
          sizes={`(min-width: 1024px) ${isWide ? 560 : 360}px, (min-width: 640px) 50vw, 100vw`}
          className="order-first mb-2 aspect-3/2"
        />
      )}
    </article>
  );
}

/** A story as a line in a table of contents. */
export function StoryRow({ article, timeZone }: StoryProps): ReactNode {
  return (
    <article className="relative grid grid-cols-[minmax(0,1fr)_auto] gap-y-2 py-7 md:grid-cols-[13.5rem_minmax(0,1fr)_auto]">
      <div className="space-y-2 md:col-start-2">
        <Headline article={article} className="text-subheading" />
        <Summary article={article} className="max-w-measure text-lg/snug" />
      </div>
      <div className="col-span-2 row-start-2 flex flex-wrap items-center gap-x-3 md:col-span-1 md:row-start-1 md:block md:pr-6">
        <Kicker article={article} />
        <Byline article={article} timeZone={timeZone} className="min-w-0 md:flex-col" />
      </div>
      {article.cover && (
        <div className="ml-4 w-20 sm:ml-8 sm:w-40">
          <Cover file={article.cover} sizes="160px" className="aspect-square sm:aspect-3/2" />
        </div>
      )}
    </article>
  );
}
