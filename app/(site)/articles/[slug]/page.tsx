import type { ReactNode } from "react";
import { formatMoney } from "@/components/shop/money";
import { Paywall } from "@/components/shop/paywall/paywall";
import { ArticleView } from "@/components/site/article-view";
import { JsonLd } from "@/components/site/json-ld";
import { StoryList } from "@/components/site/story-list";
import type { Article } from "@/lib/client";
import { dropScripts } from "@/lib/runtime";
import { loadArticle, loadReadNext } from "../../_lib/articles";
import { articleMetadata } from "../../_lib/metadata";
import { readParameter, readSlug, type QueryProps, type SlugProps } from "../../_lib/request";
import { siteMetadata, sitePage } from "../../_lib/route";
import { loadPaidText, loadShop } from "../../_lib/shop";
import { loadSite, siteClient } from "../../_lib/site";
import { articleData } from "../../_lib/structured-data";

export const generateMetadata = siteMetadata(async (props: SlugProps) => {
  return articleMetadata(await loadArticle(await readSlug(props)));
});

async function paywallOf({ documentId, price }: Article, props: QueryProps): Promise<ReactNode> {
  const { currency, open } = await loadShop();
  return (
    <Paywall
      documentId={documentId}
      price={formatMoney(price ?? 0, currency)}
      isOpen={open}
      linkFailed={(await readParameter(props, "link")) === "invalid"}
    />
  );
}

export default sitePage(async (props: SlugProps & QueryProps) => {
  const article = await loadArticle(await readSlug(props));
  const [site, readNext, content] = await Promise.all([
    loadSite(),
    loadReadNext(article),
    article.price ? loadPaidText(article) : article.content,
  ]);
  const paywall = article.price && content === null ? await paywallOf(article, props) : undefined;
  if (!paywall) dropScripts();
  const pictures = await siteClient().picturesIn(content ?? "");
  return (
    <>
      <JsonLd data={articleData(article, site)} />
      <ArticleView
        article={{ ...article, content }}
        timeZone={site.timeZone}
        pictures={pictures}
        paywall={paywall}
      />
      {readNext.length > 0 && (
        <nav aria-labelledby="read_next" className="mt-20 border-t border-line pt-6">
          <p id="read_next" className="text-center eyebrow text-muted">
            Read next
          </p>
          <StoryList articles={readNext} timeZone={site.timeZone} />
        </nav>
      )}
    </>
  );
});
