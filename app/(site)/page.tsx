import { cache } from "react";
import { FrontPage } from "@/components/site/front-page";
import { JsonLd } from "@/components/site/json-ld";
import { PageHeading } from "@/components/site/page-heading";
import { Pager } from "@/components/site/pager";
import { paths } from "@/components/site/paths";
import { StoryList } from "@/components/site/story-list";
import { loadStories, NEWEST_FIRST, POSTS } from "./_lib/articles";
import { pageMetadata } from "./_lib/metadata";
import { readPageNumber, type QueryProps } from "./_lib/request";
import { readingPage, siteMetadata } from "./_lib/route";
import { loadSite } from "./_lib/site";
import { siteData } from "./_lib/structured-data";

const loadPosts = cache((page: number) => loadStories({ filters: POSTS, sort: NEWEST_FIRST }, page));

export const generateMetadata = siteMetadata(async (props: QueryProps) => {
  const page = await readPageNumber(props);
  const { data } = await loadPosts(page);
  return pageMetadata({ path: paths.home, page, image: data[0]?.cover });
});

export default readingPage(async (props: QueryProps) => {
  const page = await readPageNumber(props);
  const [site, { data, meta }] = await Promise.all([loadSite(), loadPosts(page)]);
  return (
    <>
      <JsonLd data={siteData(site)} />
      {page === 1 ? (
        <FrontPage site={site} articles={data} />
      ) : (
        <>
          <PageHeading label={`Page ${page}`} title="From the archive" />
          <StoryList articles={data} timeZone={site.timeZone} />
        </>
      )}
      <Pager path={paths.home} pagination={meta.pagination} />
    </>
  );
});
