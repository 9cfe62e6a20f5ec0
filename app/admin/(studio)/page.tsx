import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NewArticleButton } from "@/components/studio/articles/new-article";
import { ArticleOverview } from "@/components/studio/home/article-overview";
import { EditorialOverview } from "@/components/studio/home/editorial-overview";
import { StrandedChanges } from "@/components/studio/home/stranded-changes";
import { TypeCounts } from "@/components/studio/home/type-counts";
import { LiveRefresh } from "@/components/studio/live/live-refresh";
import { Screen } from "@/components/studio/shell/screen";
import { ShopOverview } from "@/components/studio/shop/revenue/shop-overview";
import { runtime } from "@/lib/runtime";
import { currentModel } from "../model";
import { staffScreen } from "../visit";

export const metadata: Metadata = { title: "Home" };

export default function HomePage(): Promise<ReactNode> {
  return staffScreen("/admin", async (client, session) => {
    const hasArticles = !runtime().headless && Boolean(session.rights.articles?.readDrafts);
    const shop = !runtime().headless && <ShopOverview client={client} session={session} />;
    return (
      <Screen title="Home" action={hasArticles && <NewArticleButton />}>
        <LiveRefresh />
        <div className="space-y-6">
          <StrandedChanges />
          <EditorialOverview client={client} session={session} />
          {hasArticles ? (
            <ArticleOverview client={client} session={session}>
              {shop}
            </ArticleOverview>
          ) : (
            <>
              {shop}
              <TypeCounts client={client} model={await currentModel()} />
            </>
          )}
        </div>
      </Screen>
    );
  });
}
