import { notFound } from "next/navigation";
import { cache } from "react";
import type { Article, ListQuery, Page } from "@/lib/client";
import { siteClient } from "./site";

const PAGE_SIZE = 12;
const READ_NEXT = 3;

export const POSTS = { kind: { $eq: "post" } };
export const NEWEST_FIRST = ["date:desc", "id:desc"];

const STORY_PARTS = ["cover", "category", "author"];
export const ARTICLE_PARTS = [...STORY_PARTS, "tags"];

/** One page of a list of published articles. A page past the last is a 404. */
export async function loadStories(query: ListQuery, page: number): Promise<Page<Article>> {
  const stories = await siteClient()
    .collection("articles")
    .find({ ...query, populate: STORY_PARTS, pagination: { page, pageSize: PAGE_SIZE } });
  if (page > 1 && stories.data.length === 0) notFound();
  return stories;
}

export const loadArticle = cache(async (slug: string): Promise<Article> => {
  const { data } = await siteClient()
    .collection("articles")
    .find({ filters: { slug: { $eq: slug } }, populate: ARTICLE_PARTS });
  return data[0] ?? notFound();
});

/** The posts just before this one. Near the start of the archive, those just after it make up the number. */
export async function loadReadNext({ date, documentId, kind }: Article): Promise<Article[]> {
  if (kind === "page" || !date) return [];
  const nearest = async (side: "$lte" | "$gt", sort: string[], pageSize: number): Promise<Article[]> => {
    const filters = { ...POSTS, date: { [side]: date }, documentId: { $ne: documentId } };
    const query = { filters, sort, populate: STORY_PARTS, pagination: { pageSize } };
    return (await siteClient().collection("articles").find(query)).data;
  };
  const earlier = await nearest("$lte", NEWEST_FIRST, READ_NEXT);
  if (earlier.length === READ_NEXT) return earlier;
  const later = await nearest("$gt", ["date:asc"], READ_NEXT - earlier.length);
  return [...later.toReversed(), ...earlier];
}
