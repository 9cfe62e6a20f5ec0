import type { ReactNode } from "react";
import { formatMoney } from "@/components/shop/money";
import { Paywall } from "@/components/shop/paywall/paywall";
import { ArticleView } from "@/components/site/article-view";
import { JsonLd } from "@/components/site/json-ld";
import { StoryList } from "@/components/site/story-list";
import type { Article } from "@/lib/client";
import { loadArticle, loadReadNext } from "../../_lib/articles";
import { articleMetadata } from "../../_lib/metadata";
import { readParameter, readSlug, type QueryProps, type SlugProps } from "../../_lib/request";
import { siteMetadata, sitePage } from "../../_lib/route";
import { loadPaidText, loadShop } from "../../_lib/shop";
import { loadSite } from "../../_lib/site";
import { articleData } from "../../_lib/structured-data";

export const generateMetadata = siteMetadata(async (props: SlugProps) => {
  return articleMetadata(await loadArticle(await readSlug(props)));
});

async function PaidArticle({
  article,
  linkFailed,
}: {
  article: Article;
  linkFailed: boolean;
}): Promise<ReactNode> {
  const [content, { currency, open }] = await Promise.all([loadPaidText(article), loadShop()]);
  if (content !== null) return <ArticleView article={{ ...article, content }} />;
  const price = formatMoney(article.price ?? 0, currency);
  const paywall = (
    <Paywall documentId={article.documentId} price={price} isOpen={open} linkFailed={linkFailed} />
  );
  return <ArticleView article={article} paywall={paywall} />;
}

export default sitePage(async (props: SlugProps & QueryProps) => {
  const article = await loadArticle(await readSlug(props));
  const [site, readNext] = await Promise.all([loadSite(), loadReadNext(article)]);
  return (
    <>
      <JsonLd data={articleData(article, site)} />
      {article.price ? (
        <PaidArticle article={article} linkFailed={(await readParameter(props, "link")) === "invalid"} />
      ) : (
        <ArticleView article={article} />
      )}
      {readNext.length > 0 && (
        <nav aria-labelledby="read_next" className="mt-20 border-t border-line pt-6">
          <p id="read_next" className="text-center eyebrow text-muted">
            Read next
          </p>
          <StoryList articles={readNext} />
        </nav>
      )}
    </>
  );
});
