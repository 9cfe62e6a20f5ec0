import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { EmptyState } from "@/components/site/empty-state";
import { PageHeading } from "@/components/site/page-heading";
import { Pager } from "@/components/site/pager";
import { entryPath, type TermType } from "@/components/site/paths";
import { StoryList } from "@/components/site/story-list";
import { countOfArticles } from "@/components/site/wording";
import { loadStories, NEWEST_FIRST } from "./articles";
import { pageMetadata } from "./metadata";
import { readPageNumber, readSlug, type QueryProps, type SlugProps } from "./request";
import { readingPage, siteMetadata } from "./route";
import { loadSite, siteClient } from "./site";

type Props = SlugProps & QueryProps;

const TERMS = {
  categories: { label: "Category", relation: "category" },
  tags: { label: "Tag", relation: "tags" },
  authors: { label: "Author", relation: "author" },
};

const loadTerm = cache(async (type: TermType, slug: string, page: number) => {
  const bySlug = { slug: { $eq: slug } };
  const term = (await siteClient().collection(type).find({ filters: bySlug })).data[0] ?? notFound();
  const stories = await loadStories(
    { filters: { [TERMS[type].relation]: bySlug }, sort: NEWEST_FIRST },
    page,
  );
  return { term, path: entryPath(type, term), articles: stories.data, pagination: stories.meta.pagination };
});

interface TermRoute {
  generateMetadata(props: Props): Promise<Metadata>;
  Page(props: Props): Promise<ReactNode>;
}

/** The page of a category, a tag or an author: they differ only in name. */
export function termRoute(type: TermType): TermRoute {
  const load = async (props: Props) => loadTerm(type, await readSlug(props), await readPageNumber(props));
  return {
    generateMetadata: siteMetadata(async (props) => {
      const { term, path, articles, pagination } = await load(props);
      const image = articles[0]?.cover;
      return pageMetadata({
        title: term.name,
        description: term.description,
        path,
        page: pagination.page,
        image,
      });
    }),
    Page: readingPage(async (props) => {
      const { term, path, articles, pagination } = await load(props);
      const { timeZone } = await loadSite();
      return (
        <>
          <PageHeading label={TERMS[type].label} title={term.name} standfirst={term.description}>
            <p className="text-sm text-muted">{countOfArticles(pagination.total)}</p>
          </PageHeading>
          {articles.length > 0 ? (
            <StoryList articles={articles} timeZone={timeZone} />
          ) : (
            <EmptyState title="Nothing here yet">Articles will appear here as they are published.</EmptyState>
          )}
          <Pager path={path} pagination={pagination} />
        </>
      );
    }),
  };
}
