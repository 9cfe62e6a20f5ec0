import { toSlug, type Context } from "@/lib/cms";
import type { Source, SourceArticle } from "../source";
import type { Ledger, Recognition } from "./ledger";

export const ARTICLES = "api::article.article";

export interface NewArticle {
  article: SourceArticle;
  name: string;
  slug: string;
  /** The document that an earlier import made of it, and that has since been deleted for ever. */
  purgedId?: string;
}

export interface KnownArticle extends Recognition {
  article: SourceArticle;
  slug: string | null;
  isBinned: boolean;
}

/** Makes the function that claims a free value of a unique field, by counting up from the wanted one. */
function claims(ctx: Context, field: string, numbered: (wanted: string, number: number) => string) {
  const claimed = new Set<string>();
  async function isTaken(value: string): Promise<boolean> {
    const count = (status: "draft" | "published") =>
      ctx.documents(ARTICLES).count({ status, filters: { [field]: { $eq: value } } });
    return claimed.has(value) || (await count("draft")) > 0 || (await count("published")) > 0;
  }
  return async (wanted: string): Promise<string> => {
    let value = wanted;
    for (let number = 2; await isTaken(value); number++) value = numbered(wanted, number);
    claimed.add(value);
    return value;
  };
}

async function whereabouts(
  ctx: Context,
  documentId: string,
): Promise<Pick<KnownArticle, "slug" | "isBinned"> | null> {
  const articles = ctx.documents(ARTICLES);
  const fields = ["slug"];
  const live =
    (await articles.findOne(documentId, { fields })) ??
    (await articles.findOne(documentId, { fields, status: "draft" }));
  const [entry] = live ? [live] : (await articles.findInBin({ fields, filters: { documentId } })).entries;
  return entry ? { slug: entry.slug as string | null, isBinned: !live } : null;
}

/** The slug of an article whose name has no Latin spelling. */
function dayOf({ date }: SourceArticle): string {
  return date?.toISOString().slice(0, 10) ?? "article";
}

/** Of two articles with one name, the one that readers have known longest keeps it. */
function bySeniority(a: SourceArticle, b: SourceArticle): number {
  const time = ({ date }: SourceArticle) => date?.getTime() ?? Number.MAX_SAFE_INTEGER;
  return Number(a.status === "draft") - Number(b.status === "draft") || time(a) - time(b);
}

/** Tells new articles from those imported before, and gives each new one a name and a slug that are free. */
export async function planArticles(
  ctx: Context,
  { articles }: Source,
  ledger: Ledger,
): Promise<{ fresh: NewArticle[]; known: KnownArticle[] }> {
  const recognised = await ledger.recognise(
    ctx,
    articles.map(({ identity }) => identity),
  );
  const claimName = claims(ctx, "name", (name, number) => `${name} (${number})`);
  const claimSlug = claims(ctx, "slug", (slug, number) => `${slug}-${number}`);
  const fresh: NewArticle[] = [];
  const known: KnownArticle[] = [];

  for (const article of articles.toSorted(bySeniority)) {
    const earlier = recognised.get(article.identity);
    const place = earlier && (await whereabouts(ctx, earlier.documentId));
    if (earlier && place) {
      known.push({ article, ...earlier, ...place });
    } else {
      const slug = await claimSlug(toSlug(article.slug) || toSlug(article.name) || dayOf(article));
      fresh.push({ article, name: await claimName(article.name), slug, purgedId: earlier?.documentId });
    }
  }
  return { fresh, known };
}
