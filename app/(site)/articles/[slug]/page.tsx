import { ArticleView } from "@/components/site/article-view";
import { JsonLd } from "@/components/site/json-ld";
import { StoryList } from "@/components/site/story-list";
import { loadArticle, loadReadNext } from "../../_lib/articles";
import { articleMetadata } from "../../_lib/metadata";
import { readSlug, type SlugProps } from "../../_lib/request";
import { siteMetadata, sitePage } from "../../_lib/route";
import { loadSite } from "../../_lib/site";
import { articleData } from "../../_lib/structured-data";

export const generateMetadata = siteMetadata(async (props: SlugProps) => {
  return articleMetadata(await loadArticle(await readSlug(props)));
});

export default sitePage(async (props: SlugProps) => {
  const article = await loadArticle(await readSlug(props));
  const [site, readNext] = await Promise.all([loadSite(), loadReadNext(article)]);
  return (
    <>
      <JsonLd data={articleData(article, site)} />
      <ArticleView article={article} />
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
