import { CmsError, type Context } from "@/lib/cms";
import { reasonFor } from "../import-error";
import { addToReport, emptyReport, type Report } from "../report";
import type { Destination, Source } from "../source";
import { Ledger } from "./ledger";
import { loadArticle } from "./load-article";
import { ARTICLES, planArticles } from "./plan-articles";
import { Uploads } from "./uploads";

export interface Progress {
  done: number;
  total: number;
}

interface LoadOptions {
  /** Puts each article through every check, and stores nothing. */
  dryRun?: boolean;
  /** Called after each new article, whether it was stored or refused. */
  onProgress?(progress: Progress): void;
}

/**
 * Adds what is new in a source to the site, each article in a short transaction of its own. It never changes
 * an article that is already there, and a refusal stops no other.
 */
export async function loadSource(ctx: Context, source: Source, options: LoadOptions = {}): Promise<Report> {
  const { dryRun = false, onProgress } = options;
  const report = emptyReport(source, dryRun);
  const ledger = new Ledger(ARTICLES, source.location);
  const uploads = new Uploads(ctx, source.location, dryRun);
  const { fresh, known } = await planArticles(ctx, source, ledger);

  const slugs = new Map([...known, ...fresh].map(({ article, slug }) => [article.origin, slug]));
  const destination: Destination = {
    addressOf: (origin) => (slugs.get(origin) ? `/articles/${slugs.get(origin)}` : undefined),
    upload: (path, alternativeText) => uploads.upload(path, alternativeText),
  };

  for (const { article, documentId, hasChanged, isBinned } of known) {
    report.alreadyImported.push({ origin: article.origin, documentId, hasChanged, isBinned });
  }
  for (const [index, planned] of fresh.entries()) {
    const { origin } = planned.article;
    try {
      addToReport(report, await loadArticle(ctx, planned, { destination, ledger, dryRun }));
    } catch (error) {
      report.refused.push({ origin, reason: error instanceof CmsError ? error.message : reasonFor(error) });
    }
    onProgress?.({ done: index + 1, total: fresh.length });
  }
  report.added.files = [...uploads.added.values()];
  return report;
}
