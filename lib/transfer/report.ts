import type { Omission, Remark, Source } from "./source";

/** What an import did, or in a dry run would do. `masthead import --json` prints it. */
export interface Report {
  format: string;
  source: string;
  dryRun: boolean;
  created: {
    origin: string;
    /** Null in a dry run. */
    documentId: string | null;
    name: string;
    slug: string;
    status: "draft" | "published";
    date: string | null;
  }[];
  /** Left as they are, even where the source has changed since. */
  alreadyImported: { origin: string; documentId: string; hasChanged: boolean; isBinned: boolean }[];
  /** The names of what came with the articles. */
  added: Record<"categories" | "tags" | "authors" | "files", string[]>;
  skipped: Omission[];
  refused: Omission[];
  notes: (Remark & { origin: string })[];
}

export function emptyReport({ format, location, skipped, refused }: Source, dryRun: boolean): Report {
  return {
    format,
    source: location,
    dryRun,
    created: [],
    alreadyImported: [],
    added: { categories: [], tags: [], authors: [], files: [] },
    skipped: [...skipped],
    refused: [...refused],
    notes: [],
  };
}

/** What loading one article came to. */
export interface Outcome {
  created: Report["created"][number];
  terms: { type: Exclude<keyof Report["added"], "files">; name: string }[];
  remarks: Remark[];
}

export function addToReport(report: Report, { created, terms, remarks }: Outcome): void {
  report.created.push(created);
  for (const remark of new Map(remarks.map((one) => [one.message, one])).values()) {
    report.notes.push({ origin: created.origin, ...remark });
  }
  for (const { type, name } of terms) {
    // A dry run keeps no term, so it creates the same one again for each article.
    const isRepeat =
      report.dryRun && report.added[type].some((other) => other.toLowerCase() === name.toLowerCase());
    if (!isRepeat) report.added[type].push(name);
  }
}
