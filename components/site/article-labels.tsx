import clsx from "clsx";
import type { ReactNode } from "react";
import type { Article } from "@/lib/client";
import { entryPath } from "./paths";
import { dateOf, formatDate } from "./wording";

interface LabelProps {
  article: Article;
  className?: string;
}

export function Mark({ children }: { children: string }): ReactNode {
  return (
    <span className="rounded-full border border-line-strong px-2 text-[0.625rem] leading-4 font-semibold tracking-[0.09em] text-muted uppercase">
      {children}
    </span>
  );
}

/** The line above a headline: the category, and the marks of paid and of sample content. */
export function Kicker({ article: { category, price, sample }, className }: LabelProps): ReactNode {
  if (!category && !price && !sample) return null;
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
      {price ? <Mark>Paid</Mark> : null}
      {sample && <Mark>Sample</Mark>}
    </p>
  );
}

interface BylineProps extends LabelProps {
  timeZone: string | null;
  children?: ReactNode;
}

export function Byline({ article, timeZone, className, children }: BylineProps): ReactNode {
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
      <time dateTime={date}>{formatDate(date, timeZone)}</time>
      {children}
    </p>
  );
}
