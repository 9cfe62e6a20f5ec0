import clsx from "clsx";
import type { ReactNode } from "react";
import type { Article } from "@/lib/client";
import { entryPath } from "./paths";
import { dateOf, formatDate } from "./wording";

interface LabelProps {
  article: Article;
  className?: string;
}

/** The line above a headline: the category, and the mark of sample content. */
export function Kicker({ article: { category, sample }, className }: LabelProps): ReactNode {
  if (!category && !sample) return null;
  return (
    <p className={clsx("flex flex-wrap items-center gap-x-3 eyebrow", className)}>
      {category && (
        <a
          href={entryPath("categories", category)}
          className="relative z-10 min-w-0 py-0.5 text-accent hover:underline"
        >
          {category.name}
        </a>
      )}
      {sample && (
        <span className="rounded-full border border-line-strong px-2 text-[0.625rem] leading-4 text-muted">
          Sample
        </span>
      )}
    </p>
  );
}

export function Byline({ article, className, children }: LabelProps & { children?: ReactNode }): ReactNode {
  const date = dateOf(article);
  return (
    <p className={clsx("flex flex-wrap gap-x-3 text-[0.8125rem] leading-6 text-muted", className)}>
      {article.author && (
        <a
          href={entryPath("authors", article.author)}
          className="relative z-10 min-w-0 font-medium text-ink hover:underline"
        >
          {article.author.name}
        </a>
      )}
      <time dateTime={date}>{formatDate(date)}</time>
      {children}
    </p>
  );
}
