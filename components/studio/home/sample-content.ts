import type { Client, Entry, ListQuery, Page, StaffSession, Term } from "@/lib/client";
import { itemOf, type Item, type TermPlural } from "../wording";

const TERM_TYPES: TermPlural[] = ["categories", "tags", "authors"];

const SAMPLES = { status: "draft", filters: { sample: { $eq: true } } } satisfies ListQuery;

async function findAll<T extends Entry>(
  find: (query: ListQuery) => Promise<Page<T>>,
  query: ListQuery,
): Promise<T[]> {
  const entries: T[] = [];
  for (let page = 1; ; page++) {
    const { data, meta } = await find({ ...query, fields: ["name"], pagination: { page, pageSize: 100 } });
    entries.push(...data);
    if (page >= meta.pagination.pageCount) return entries;
  }
}

function isUsed({ articles }: Term): boolean {
  return articles !== undefined && "count" in articles && articles.count > 0;
}

/** An article's draft and its published version can link to different terms; either keeps one. */
async function unusedOfType(client: Client, plural: TermPlural): Promise<Item[]> {
  const withCounts = (status: ListQuery["status"]) =>
    findAll(client.collection(plural).find, { ...SAMPLES, status, populate: { articles: { count: true } } });
  const [byDrafts, byPublished] = await Promise.all([withCounts("draft"), withCounts("published")]);
  const used = new Set([...byDrafts, ...byPublished].filter(isUsed).map(({ documentId }) => documentId));
  return byDrafts.filter(({ documentId }) => !used.has(documentId)).map((term) => itemOf(plural, term));
}

export async function sampleItems(client: Client, { rights }: StaffSession): Promise<Item[]> {
  const articles = await findAll(client.collection("articles").find, SAMPLES);
  const products = rights.products?.readDrafts
    ? await findAll(client.collection("products").find, SAMPLES)
    : [];
  return [
    ...articles.map((article) => itemOf("articles", article)),
    ...products.map((product) => itemOf("products", product)),
  ];
}

/** The sample categories, tags and authors that no article outside the bin uses. */
export async function unusedSampleTerms(client: Client): Promise<Item[]> {
  return (await Promise.all(TERM_TYPES.map((plural) => unusedOfType(client, plural)))).flat();
}
