import { runtime } from "@/lib/runtime";
import { ARTICLE_PARTS, NEWEST_FIRST, POSTS } from "../_lib/articles";
import { feed } from "../_lib/feed";
import { loadSite, siteClient } from "../_lib/site";
import { xmlResponse } from "../_lib/xml";

const FEED_LENGTH = 20;

export async function GET(): Promise<Response> {
  runtime().allowCaching();
  const { data } = await siteClient()
    .collection("articles")
    .find({
      filters: POSTS,
      sort: NEWEST_FIRST,
      populate: ARTICLE_PARTS,
      pagination: { pageSize: FEED_LENGTH },
    });
  return xmlResponse(feed(await loadSite(), data), "application/rss+xml");
}
