import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { failedWith } from "@/components/studio/api";
import { articlePath } from "@/components/studio/articles/article-query";
import { ArticleEditor } from "@/components/studio/editor/article-editor";
import { EDITOR_QUERY } from "@/components/studio/editor/article-values";
import { nameOf } from "@/components/studio/wording";
import { visitorClient } from "@/lib/runtime";
import { websiteScreen } from "../../../visit";

interface Props {
  params: Promise<{ documentId: string }>;
}

/** Null when the id is malformed or unknown, or this visitor may not read that draft. */
const loadDraft = cache(async (documentId: string) => {
  const articles = (await visitorClient()).collection("articles");
  try {
    // By a filter, because in the API's path a word such as "bin" would name another route.
    const { data } = await articles.find({ ...EDITOR_QUERY, filters: { documentId: { $eq: documentId } } });
    return data[0] ?? null;
  } catch (error) {
    if (failedWith(error, 400, 401, 403)) return null;
    throw error;
  }
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const article = await loadDraft((await params).documentId);
  return { title: article ? nameOf(article) : "Not found" };
}

export default async function ArticlePage({ params }: Props): Promise<ReactNode> {
  const { documentId } = await params;
  return websiteScreen(articlePath({ documentId }), async (client) => {
    const article = await loadDraft(documentId);
    if (!article) notFound();
    const live = await client.collection("articles").findOne(documentId, { fields: ["slug"] });
    return <ArticleEditor key={documentId} article={article} liveSlug={live?.slug ?? null} />;
  });
}
