import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Time } from "@/components/ui/time";
import type { Article } from "@/lib/client";
import { articlePath } from "../articles/article-query";
import { Thumbnail } from "../articles/thumbnail";
import { SampleBadge, StateBadge } from "../badges";
import { nameOf } from "../wording";

export function RecentWork({ articles }: { articles: Article[] }): ReactNode {
  return (
    <section aria-labelledby="recent-work">
      <div className="flex items-baseline justify-between border-b border-line px-2 pb-2">
        <h2 id="recent-work" className="font-semibold">
          Recent work
        </h2>
        <Link href="/admin/articles" className="text-sm font-medium text-accent hover:underline">
          See all
        </Link>
      </div>
      <ul>
        {articles.map((article) => (
          <li
            key={article.documentId}
            className="relative flex items-center gap-3 border-b border-line px-2 py-2.5 hover:bg-sunken/60"
          >
            <Thumbnail cover={article.cover} />
            <div className="min-w-0 grow">
              <Link
                href={articlePath(article)}
                className="line-clamp-2 text-sm font-medium wrap-anywhere after:absolute after:inset-0"
              >
                {nameOf(article)}
              </Link>
              <p className="mt-0.5 truncate text-xs text-muted">
                Edited <Time value={article.updatedAt} recent /> by {article.editorial?.updatedBy.name}
              </p>
            </div>
            <div className="flex items-end gap-1 @max-xl:flex-col @xl:gap-2">
              <SampleBadge of={article} />
              <StateBadge state={article.editorial?.state} />
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
