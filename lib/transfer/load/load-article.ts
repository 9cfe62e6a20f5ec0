import { requiresReview, type Context } from "@/lib/cms";
import { ImportError } from "../import-error";
import type { Outcome } from "../report";
import type { Destination, Note, Remark } from "../source";
import type { Ledger } from "./ledger";
import { ARTICLES, type NewArticle } from "./plan-articles";
import { Terms } from "./terms";

interface Run {
  destination: Destination;
  ledger: Ledger;
  dryRun: boolean;
}

/** Runs a transaction and rolls it back, whatever its outcome. */
async function rehearse<Result>(ctx: Context, work: (tx: Context) => Promise<Result>): Promise<Result> {
  const rollback: { result?: Result } = {};
  try {
    await ctx.transaction(async (tx) => {
      rollback.result = await work(tx);
      throw rollback;
    });
  } catch (error) {
    if (error !== rollback) throw error;
  }
  return rollback.result as Result;
}

async function store(
  tx: Context,
  { article, name, slug, purgedId }: NewArticle,
  composed: { content: string; cover: number | undefined },
  ledger: Ledger,
): Promise<{ documentId: string; terms: Outcome["terms"] }> {
  const recordedId = await ledger.find(tx, article.identity.fingerprint);
  if (recordedId && recordedId !== purgedId) throw new ImportError("Another import has just brought it in.");

  const terms = new Terms(tx, ledger.source);
  const category = article.category && (await terms.findOrCreate("categories", article.category));
  const author = article.author && (await terms.findOrCreate("authors", article.author));
  const tags = new Set<string>();
  for (const tag of article.tags) tags.add(await terms.findOrCreate("tags", tag));

  const { kind, excerpt, status } = article;
  const date = article.date?.toISOString();
  const updatedAt = [date, article.updatedAt?.toISOString()].filter(Boolean).sort().at(-1);
  const { documentId } = await tx.documents(ARTICLES).create({
    status,
    data: { ...composed, name, slug, kind, date, excerpt, category, author, tags: [...tags] },
    timestamps: { createdAt: date, updatedAt, publishedAt: date },
  });

  if (purgedId) await ledger.forget(tx, purgedId);
  await ledger.record(tx, article.identity, documentId);
  return { documentId, terms: terms.created };
}

/** Uploads an article's files, then stores it, its new terms and its line in the ledger together or not at all. */
export async function loadArticle(ctx: Context, planned: NewArticle, run: Run): Promise<Outcome> {
  const { article, name, slug } = planned;
  const remarks: Remark[] = [...article.remarks];
  const note: Note = (topic, message) => void remarks.push({ topic, message });
  if (name !== article.name) note("name", `Another article has its title, so it is named "${name}".`);

  const awaitsReview =
    article.status === "published" && (await requiresReview(ctx, ctx.documents(ARTICLES).type));
  if (awaitsReview) note("draft", "Articles need approval on this site, so it came in as a draft.");
  const status = awaitsReview ? "draft" : article.status;

  const { content, cover } = await article.compose(run.destination, note);
  const isImage = cover?.mime.startsWith("image/");
  if (cover && !isImage) note("file", `Its cover ${cover.url} is no image, so it has none.`);

  const composed = { content, cover: isImage && !run.dryRun ? cover?.id : undefined };
  const work = (tx: Context) =>
    store(tx, { ...planned, article: { ...article, status } }, composed, run.ledger);
  const { documentId, terms } = await (run.dryRun ? rehearse(ctx, work) : ctx.transaction(work));

  const { origin } = article;
  const date = article.date?.toISOString() ?? null;
  return {
    created: { origin, documentId: run.dryRun ? null : documentId, name, slug, status, date },
    terms,
    remarks,
  };
}
