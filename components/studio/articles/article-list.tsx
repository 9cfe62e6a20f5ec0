"use client";

import { useOptimistic, type ReactNode } from "react";
import { LuSearchX } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import type { Article, Page } from "@/lib/client";
import { Results } from "../list/results";
import { useListNavigation } from "../list/use-list-navigation";
import { useSelection } from "../list/use-selection";
import { useActions } from "../use-actions";
import { itemOf } from "../wording";
import { ArticleFilters, type FilterNames } from "./article-filters";
import type { ArticleParams } from "./article-query";
import { ArticleTable } from "./article-table";
import { BulkBar } from "./bulk-bar";
import { NoArticles } from "./no-articles";

interface ArticleListProps {
  params: ArticleParams;
  page: Page<Article>;
  names: FilterNames;
}

const UNFILTERED = { q: "", state: "", category: "", author: "" } as const;

function asPublished(article: Article): Article {
  return { ...article, editorial: article.editorial && { ...article.editorial, state: "published" } };
}

export function ArticleList({ params, page, names }: ArticleListProps): ReactNode {
  const navigation = useListNavigation(params);
  const act = useActions();
  const [articles, changeArticles] = useOptimistic(page.data);
  const selection = useSelection(articles, ({ editorial }) =>
    Boolean(editorial?.can.publish || editorial?.can.bin),
  );

  /** `outcome` answers the rows that a chosen article leaves behind. */
  function actOn(verb: "publish" | "bin", chosen: Article[], outcome: (article: Article) => Article[]) {
    const ids = new Set(chosen.map(({ documentId }) => documentId));
    act(verb, {
      items: chosen.map((article) => itemOf("articles", article)),
      optimistically: () =>
        changeArticles((rows) => rows.flatMap((row) => (ids.has(row.documentId) ? outcome(row) : row))),
      onDone: selection.deselect,
    });
  }
  const bin = (chosen: Article[]) => actOn("bin", chosen, () => []);
  const publish = (chosen: Article[]) => actOn("publish", chosen, (article) => [asPublished(article)]);

  const { pagination } = page.meta;
  const filtered = Boolean(params.q || params.state || params.category || params.author);
  if (pagination.total === 0 && !filtered) return <NoArticles />;

  return (
    <>
      <ArticleFilters {...navigation} names={names} />
      <Results
        pagination={pagination}
        loading={navigation.loading}
        onPage={(to) => navigation.show({ page: to })}
      >
        {pagination.total === 0 ? (
          <EmptyState
            icon={LuSearchX}
            title="No articles match"
            action={<Button onClick={() => navigation.show(UNFILTERED)}>Clear search and filters</Button>}
          >
            Try other words, or fewer filters.
          </EmptyState>
        ) : (
          <>
            <BulkBar selection={selection} onPublish={publish} onBin={bin} />
            <ArticleTable
              articles={articles}
              selection={selection}
              byDate={params.sort === "newest" || params.sort === "oldest"}
              onBin={(article) => bin([article])}
            />
          </>
        )}
      </Results>
    </>
  );
}
