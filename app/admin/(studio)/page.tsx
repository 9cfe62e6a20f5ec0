import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PUBLICATION_FILTERS, ROW_QUERY, SORTS } from "@/components/studio/articles/article-query";
import { NewArticleButton } from "@/components/studio/articles/new-article";
import { NoArticles } from "@/components/studio/articles/no-articles";
import { RecentWork } from "@/components/studio/home/recent-work";
import { sampleArticles } from "@/components/studio/home/sample-content";
import { SampleNotice } from "@/components/studio/home/sample-notice";
import { StateCounts } from "@/components/studio/home/state-counts";
import { Screen } from "@/components/studio/shell/screen";
import type { PublicationState } from "@/lib/client";
import { staffScreen } from "../visit";

export const metadata: Metadata = { title: "Home" };

export default function HomePage(): Promise<ReactNode> {
  return staffScreen("/admin", async (client) => {
    const articles = client.collection("articles");
    const count = (state: PublicationState) =>
      articles.count({ status: "draft", publicationFilter: PUBLICATION_FILTERS[state] });
    const [recent, samples, published, modified, draft] = await Promise.all([
      articles.find({ ...ROW_QUERY, sort: SORTS.edited.sort, pagination: { pageSize: 8 } }),
      sampleArticles(client),
      count("published"),
      count("modified"),
      count("draft"),
    ]);

    return (
      <Screen title="Home" action={<NewArticleButton />}>
        {recent.data.length === 0 ? (
          <NoArticles />
        ) : (
          <div className="space-y-6">
            <SampleNotice samples={samples} />
            <StateCounts counts={{ published, modified, draft }} />
            <RecentWork articles={recent.data} />
          </div>
        )}
      </Screen>
    );
  });
}
