import { EmptyState } from "@/components/site/empty-state";
import { PageHeading } from "@/components/site/page-heading";
import { Pager } from "@/components/site/pager";
import { paths, searchPath } from "@/components/site/paths";
import { MAX_SEARCH_LENGTH, SearchForm } from "@/components/site/search-form";
import { StoryRows } from "@/components/site/story-list";
import { countOfArticles } from "@/components/site/wording";
import { ApiError, type Article, type Page } from "@/lib/client";
import { loadStories } from "../_lib/articles";
import { unlistedMetadata } from "../_lib/metadata";
import { readPageNumber, readParameter, type QueryProps } from "../_lib/request";
import { readingPage, siteMetadata } from "../_lib/route";
import { loadSite } from "../_lib/site";

async function readWords(props: QueryProps): Promise<string> {
  const words = (await readParameter(props, "q")).replace(/\p{Control}/gu, " ").trim();
  return [...words].slice(0, MAX_SEARCH_LENGTH).join("");
}

/** The API refuses a search of too many words, with a message that names its limit. */
async function search(words: string, page: number): Promise<{ results?: Page<Article>; refusal?: string }> {
  if (!words) return {};
  try {
    return { results: await loadStories({ _q: words, withHighlights: true }, page) };
  } catch (error) {
    if (error instanceof ApiError && error.status === 400) return { refusal: error.message };
    throw error;
  }
}

export const generateMetadata = siteMetadata(async (props: QueryProps) => {
  const words = await readWords(props);
  return unlistedMetadata(words ? `Search: ${words}` : "Search", paths.search);
});

export default readingPage(async (props: QueryProps) => {
  const words = await readWords(props);
  const { results, refusal } = await search(words, await readPageNumber(props));
  const { timeZone } = await loadSite();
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
      {refusal && <EmptyState title="Try another search">{refusal}</EmptyState>}
      {total === 0 && (
        <EmptyState title="Nothing found">
          No article matches “{words}”. Try fewer words, or other ones.
        </EmptyState>
      )}
      {results && <StoryRows articles={results.data} timeZone={timeZone} />}
      {results && <Pager path={searchPath(words)} pagination={results.meta.pagination} />}
    </>
  );
});
