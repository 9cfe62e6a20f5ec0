import { notFound } from "next/navigation";
import { cache } from "react";
import { ArticleView } from "@/components/site/article-view";
import { FollowSaves } from "@/components/studio/preview/follow-saves";
import { ApiError, type Article } from "@/lib/client";
import { visitorClient } from "@/lib/runtime";
import { ARTICLE_PARTS } from "../../../_lib/articles";
import { siteMetadata, sitePage } from "../../../_lib/route";
import { loadSite, requireWebsite } from "../../../_lib/site";
import { draftMetadata } from "../../draft-metadata";

interface Props {
  params: Promise<{ documentId: string }>;
}

/** Read as the visitor: to anyone who may not see this draft, there is no such page. */
const loadDraft = cache(async (documentId: string): Promise<Article> => {
  requireWebsite();
  const client = await visitorClient();
  const draft = await client
    .collection("articles")
    .findOne(documentId, { status: "draft", populate: ARTICLE_PARTS })
    .catch((error: unknown) => {
      if (error instanceof ApiError && error.status < 500) return null;
      throw error;
    });
  return draft ?? notFound();
});

export const generateMetadata = siteMetadata(async ({ params }: Props) => {
  return draftMetadata(await loadDraft((await params).documentId));
});

export default sitePage(async ({ params }: Props) => {
  const draft = await loadDraft((await params).documentId);
  const { timeZone } = await loadSite();
  return (
    <>
      <ArticleView article={draft} timeZone={timeZone} />
      <FollowSaves />
    </>
  );
});
