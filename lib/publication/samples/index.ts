import { receiveFile, registerFile, type Context, type ReceivedFile } from "@/lib/cms";
import { ARTICLE, AUTHOR, CATEGORY, TAG } from "../schemas";
import { about } from "./articles/about";
import { contourLines } from "./articles/contour-lines";
import { leapYears } from "./articles/leap-years";
import { lighthouses } from "./articles/lighthouses";
import { moonNotes } from "./articles/moon-notes";
import { paperSizes } from "./articles/paper-sizes";
import { rivers } from "./articles/rivers";
import { sunflowers } from "./articles/sunflowers";
import { toJpeg } from "./covers/drawing";
import type { SampleArticle } from "./sample-article";
import { authors, categories, tags } from "./terms";

const ARTICLES = [about, contourLines, rivers, paperSizes, leapYears, sunflowers, lighthouses, moonNotes];

async function drawCover(ctx: Context, { name, cover }: SampleArticle): Promise<ReceivedFile | null> {
  return cover ? receiveFile(ctx, { name: `${name}.jpg`, content: await toJpeg(cover) }) : null;
}

/** Answers the new document ids by name. */
async function addTerms(
  ctx: Context,
  uid: string,
  terms: Record<string, string | null>,
): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  for (const [name, description] of Object.entries(terms)) {
    const term = await ctx.documents(uid).create({ data: { name, description, sample: true } });
    ids.set(name, term.documentId);
  }
  return ids;
}

/**
 * Fills an empty site with a small magazine, all of it marked `sample`. It arrives whole or not at all.
 * Prices are written with dollars in mind, and multiplied by `priceScale`.
 */
export async function addSampleContent(ctx: Context, priceScale = 1): Promise<void> {
  // Pictures are slow to make, so they are ready before the transaction takes the write lock.
  const covers = await Promise.all(ARTICLES.map((article) => drawCover(ctx, article)));
  await ctx.transaction(async (tx) => {
    const categoryIds = await addTerms(tx, CATEGORY, categories);
    const tagIds = await addTerms(tx, TAG, tags);
    const authorIds = await addTerms(tx, AUTHOR, authors);
    for (const [index, article] of ARTICLES.entries()) {
      const file = covers[index];
      const cover =
        file && (await registerFile(tx, file, { alternativeText: article.cover?.alternativeText }));
      const data = {
        ...article,
        sample: true,
        price: article.price ? article.price * priceScale : null,
        cover: cover?.id ?? null,
        category: article.category ? categoryIds.get(article.category) : null,
        author: article.author ? authorIds.get(article.author) : null,
        tags: article.tags?.map((name) => tagIds.get(name)) ?? [],
      };
      await tx.documents(ARTICLE).create({ data, status: article.date ? "published" : "draft" });
    }
  });
}
