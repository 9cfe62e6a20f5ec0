import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ArticleList } from "@/components/studio/articles/article-list";
import { articleQuery, parseArticleParams } from "@/components/studio/articles/article-query";
import { NewArticleButton } from "@/components/studio/articles/new-article";
import { typeAt } from "@/components/studio/content/addresses";
import { LayoutButton } from "@/components/studio/content/layout-button";
import { listHref, loadPage, type SearchParams } from "@/components/studio/list/list-params";
import { Screen } from "@/components/studio/shell/screen";
import type { TermPlural } from "@/components/studio/wording";
import type { Client } from "@/lib/client";
import { currentModel } from "../../model";
import { websiteScreen } from "../../visit";

export const metadata: Metadata = { title: "Articles" };

async function nameOfTerm(client: Client, plural: TermPlural, slug: string) {
  if (!slug) return undefined;
  const { data } = await client
    .collection(plural)
    .find({ filters: { slug: { $eq: slug } }, fields: ["name"] });
  return data[0]?.name;
}

export default async function ArticlesPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const params = parseArticleParams(await props.searchParams);
  return websiteScreen(listHref("/admin/articles", params), async (client) => {
    const model = await currentModel();
    const type = typeAt(model, "articles") ?? notFound();
    const [page, category, author] = await Promise.all([
      loadPage(params.page, (pagination) =>
        client.content.list(type.route, { ...articleQuery(model, type, params), pagination }),
      ),
      nameOfTerm(client, "categories", params.category),
      nameOfTerm(client, "authors", params.author),
    ]);
    return (
      <Screen
        title="Articles"
        action={
          <div className="flex gap-1">
            <LayoutButton type={type} />
            <NewArticleButton />
          </div>
        }
      >
        <ArticleList type={type} params={params} page={page} names={{ category, author }} />
      </Screen>
    );
  });
}
