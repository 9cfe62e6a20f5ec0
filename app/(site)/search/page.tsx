import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/site/empty-state";
import { PageHeading } from "@/components/site/page-heading";
import { Pager } from "@/components/site/pager";
import { paths, searchPath } from "@/components/site/paths";
import { MAX_SEARCH_LENGTH, SearchForm } from "@/components/site/search-form";
import { StoryRows } from "@/components/site/story-list";
import { countOfArticles } from "@/components/site/wording";
import { loadStories } from "../_lib/articles";
import { pageMetadata } from "../_lib/metadata";
import { readPageNumber, readParameter, type QueryProps } from "../_lib/request";

async function readWords(props: QueryProps): Promise<string> {
  const words = (await readParameter(props, "q")).replace(/\p{Control}/gu, " ").trim();
  return [...words].slice(0, MAX_SEARCH_LENGTH).join("");
}

export async function generateMetadata(props: QueryProps): Promise<Metadata> {
  const words = await readWords(props);
  const metadata = await pageMetadata({ title: words ? `Search: ${words}` : "Search", path: paths.search });
  return { ...metadata, robots: { index: false } };
}

export default async function SearchPage(props: QueryProps): Promise<ReactNode> {
  const words = await readWords(props);
  const results = words
    ? await loadStories({ _q: words, withHighlights: true }, await readPageNumber(props))
    : null;
  const total = results?.meta.pagination.total;
  return (
    <>
      <PageHeading
        title="Search"
        standfirst={words ? null : "Look through every article, by its title or its text."}
      >
        <SearchForm words={words} />
        {total ? <p className="text-sm text-muted">{`${countOfArticles(total)} for “${words}”`}</p> : null}
      </PageHeading>
      {total === 0 && (
        <EmptyState title="Nothing found">
          No article matches “{words}”. Try fewer words, or other ones.
        </EmptyState>
      )}
      {results && <StoryRows articles={results.data} />}
      {results && <Pager path={searchPath(words)} pagination={results.meta.pagination} />}
    </>
  );
}
