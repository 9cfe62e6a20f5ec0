import type { ReactNode } from "react";
import type { Client, PublicationState, StaffSession } from "@/lib/client";
import { ROW_QUERY, SORTS } from "../articles/article-query";
import { PUBLICATION_FILTERS } from "../content/list-query";
import { NoArticles } from "../articles/no-articles";
import { RecentWork } from "./recent-work";
import { sampleItems } from "./sample-content";
import { SampleNotice } from "./sample-notice";
import { StateCounts } from "./state-counts";

interface OverviewProps {
  client: Client;
  session: StaffSession;
  children: ReactNode;
}

/** `children` follow the list, which is what most visits are for. */
export async function ArticleOverview({ client, session, children }: OverviewProps): Promise<ReactNode> {
  const articles = client.collection("articles");
  const count = (state: PublicationState) =>
    articles.count({ status: "draft", publicationFilter: PUBLICATION_FILTERS[state] });
  const [recent, samples, published, modified, draft] = await Promise.all([
    articles.find({ ...ROW_QUERY, sort: SORTS.edited.sort, pagination: { pageSize: 8 } }),
    sampleItems(client, session),
    count("published"),
    count("modified"),
    count("draft"),
  ]);
  if (recent.data.length === 0)
    return (
      <>
        <SampleNotice samples={samples} />
        <NoArticles />
        {children}
      </>
    );
  return (
    <>
      <SampleNotice samples={samples} />
      <StateCounts counts={{ published, modified, draft }} />
      <RecentWork articles={recent.data} />
      {children}
    </>
  );
}
