import { notFound } from "next/navigation";
import { cache } from "react";
import { ArticleView } from "@/components/site/article-view";
import { formatDate } from "@/components/site/wording";
import { readingPage, siteMetadata } from "../../_lib/route";
import { loadSite, siteClient } from "../../_lib/site";
import { draftMetadata } from "../draft-metadata";

interface Props {
  params: Promise<{ token: string }>;
}

const openLink = cache(async (token: string) => (await siteClient().previews.open(token)) ?? notFound());

export const generateMetadata = siteMetadata(async ({ params }: Props) => {
  return draftMetadata((await openLink((await params).token)).article);
});

export default readingPage(async ({ params }: Props) => {
  const { article, expiresAt } = await openLink((await params).token);
  const { timeZone } = await loadSite();
  return (
    <>
      <p className="mt-5 rounded-xl bg-warning-soft px-4 py-2.5 text-center text-sm">
        <strong className="font-semibold text-warning">Draft preview.</strong> The text may still change. This
        link ends on <time dateTime={expiresAt}>{formatDate(expiresAt, timeZone)}</time>.
      </p>
      <ArticleView article={article} timeZone={timeZone} />
    </>
  );
});
