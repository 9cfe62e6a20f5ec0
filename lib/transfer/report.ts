import type { Question } from "./import-error";
import type { Omission, Remark } from "./source";

/** How many lines of each list a `Report` holds. Whoever wants them all takes them from `onLine`. */
export const KEPT_LINES = 1000;

export interface Written {
  origin: string;
  /** The type's name in a route, such as `articles`. */
  type: string;
  /** Null for what a dry run would create. */
  documentId: string | null;
  name: string | null;
  slug: string | null;
  status: "draft" | "published" | "binned";
  date: string | null;
}

export interface Lines {
  created: Written;
  updated: Written;
  /** Left as they are. One that `hasChanged` in the source has been edited or binned here. */
  alreadyImported: { origin: string; documentId: string; hasChanged: boolean; isBinned: boolean };
  skipped: Omission;
  refused: Omission;
  notes: Remark & { origin: string };
}

export type List = keyof Lines;
export const LISTS: readonly List[] = [
  "created",
  "updated",
  "alreadyImported",
  "skipped",
  "refused",
  "notes",
];

export interface TypeCounts extends Record<Written["status"], number> {
  singular: string;
  /** Came with an item, as a tag or a cover does. */
  added: number;
  updated: number;
}

/** What an import did, or in a dry run would do. `masthead import --json` prints it, with every line. */
export type Report = { [Name in List]: Lines[Name][] } & {
  /** Names the import to undo. Null in a dry run. */
  id: number | null;
  format: string;
  source: string;
  dryRun: boolean;
  /** The whole length of each list. */
  counts: Record<List, number>;
  /** By type. The statuses count what was created. */
  types: Record<string, TypeCounts>;
  /** The names of what came with the items, by type. */
  added: Record<string, string[]>;
  /** Answering these would let in some of what was refused. */
  questions: Question[];
};

export type LineListener = <Name extends List>(list: Name, line: Lines[Name]) => void;

export function emptyReport({
  format,
  source,
  dryRun,
}: Pick<Report, "format" | "source" | "dryRun">): Report {
  return {
    id: null,
    ...{ format, source, dryRun },
    counts: { created: 0, updated: 0, alreadyImported: 0, skipped: 0, refused: 0, notes: 0 },
    types: {},
    added: { categories: [], tags: [], authors: [], files: [] },
    questions: [],
    ...{ created: [], updated: [], alreadyImported: [], skipped: [], refused: [], notes: [] },
  };
}

interface Named {
  route: string;
  singular: string;
}

/** Fills a report, whose size does not grow with the import's. */
export class Reporter {
  constructor(
    readonly report: Report,
    private readonly onLine?: LineListener,
  ) {}

  add<Name extends List>(list: Name, line: Lines[Name]): void {
    if (++this.report.counts[list] <= KEPT_LINES) (this.report[list] as Lines[Name][]).push(line);
    this.onLine?.(list, line);
  }

  addNotes(origin: string, remarks: readonly Remark[]): void {
    for (const remark of new Map(remarks.map((one) => [one.message, one])).values())
      this.add("notes", { origin, ...remark });
  }

  addWritten(list: "created" | "updated", type: Named, line: Omit<Written, "type">): void {
    this.countsOf(type)[list === "created" ? line.status : list]++;
    const documentId = this.report.dryRun && list === "created" ? null : line.documentId;
    this.add(list, { ...line, type: type.route, documentId });
  }

  addExtra(type: Named, name: string): void {
    if (++this.countsOf(type).added <= KEPT_LINES) (this.report.added[type.route] ??= []).push(name);
  }

  ask(question: Question): void {
    const { questions } = this.report;
    if (!questions.some(({ option }) => option === question.option)) questions.push(question);
  }

  private countsOf({ route, singular }: Named): TypeCounts {
    return (this.report.types[route] ??= {
      singular,
      published: 0,
      draft: 0,
      binned: 0,
      added: 0,
      updated: 0,
    });
  }
}
