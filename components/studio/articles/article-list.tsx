"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { AnyDocument, Page, TypeModel } from "@/lib/client";
import { DocumentList } from "../content/document-list";
import { useListNavigation } from "../list/use-list-navigation";
import { ArticleFilters, type FilterNames } from "./article-filters";
import type { ArticleParams } from "./article-query";
import { NoArticles } from "./no-articles";

interface ArticleListProps {
  type: TypeModel;
  params: ArticleParams;
  page: Page<AnyDocument>;
  names: FilterNames;
}

const UNFILTERED = { q: "", state: "", category: "", author: "" } as const;

export function ArticleList({ type, params, page, names }: ArticleListProps): ReactNode {
  const navigation = useListNavigation(params);
  const filtered = Boolean(params.q || params.state || params.category || params.author);
  if (page.meta.pagination.total === 0 && !filtered) return <NoArticles />;

  // Sorted by their own dates, the articles show those in place of when they were last edited.
  const byDate = params.sort === "newest" || params.sort === "oldest";
  const columns = new Set(type.columns.map((name) => (byDate && name === "updatedAt" ? "date" : name)));
  return (
    <>
      <ArticleFilters {...navigation} names={names} />
      <DocumentList
        type={{ ...type, columns: [...columns] }}
        page={page}
        loading={navigation.loading}
        marksOf={({ kind }) => kind === "page" && <Badge>Page</Badge>}
        onPage={(to) => navigation.show({ page: to })}
        onClear={() => navigation.show(UNFILTERED)}
      />
    </>
  );
}
