import type { Page } from "../site/untyped";
import { dataOf, orNull, type Send } from "../transport";

/** The options of `masthead import`, by their names in camel case. */
export type ImportOptions = Record<string, string | boolean>;

/** What an import could not tell by itself. An answer is a value of `option`; with none listed, it is typed. */
export interface ImportQuestion {
  option: string;
  text: string;
  answers: { value: string; label: string }[];
}

export interface ImportedEntry {
  origin: string;
  type: string;
  documentId: string | null;
  name: string | null;
  status: "draft" | "published" | "binned";
}

export type ImportCounts = Record<
  "created" | "updated" | "alreadyImported" | "skipped" | "refused" | "notes",
  number
>;

/** Each list holds its first 1,000 lines. */
export interface ImportReport {
  format: string;
  counts: ImportCounts;
  types: Record<string, { singular: string } & Record<ImportedEntry["status"] | "added" | "updated", number>>;
  questions: ImportQuestion[];
  created: ImportedEntry[];
  updated: ImportedEntry[];
  skipped: { origin: string; reason: string }[];
  refused: { origin: string; reason: string }[];
  notes: { origin: string; topic: string; message: string }[];
}

interface ImportFacts {
  id: number;
  name: string;
  startedBy: string;
  startedAt: string;
  dryRun: boolean;
  state: "running" | "done" | "failed" | "stopped" | "interrupted" | "undoing" | "undone";
  progress: { items: number; share: number | null; isFirstPass?: boolean } | null;
  failure: { message: string; question?: ImportQuestion } | null;
}

export interface ImportSummary extends ImportFacts {
  format: string | null;
  counts: ImportCounts | null;
}

export interface Import extends ImportFacts {
  report: ImportReport | null;
  undone: {
    binned: number;
    restored: number;
    failed: number;
    notes: { type: string; documentId: string; title: string | null; message: string }[];
  } | null;
}

export interface ImportsClient {
  /** The latest first, without dry runs. */
  list(pagination?: { page: number; pageSize: number }): Promise<Page<ImportSummary>>;
  get(id: number): Promise<Import | null>;
  /** Answers once the import has begun. `get` follows it. */
  start(file: File, options?: ImportOptions): Promise<Import>;
  stop(id: number): Promise<void>;
  /** Answers once the undo has begun. */
  undo(id: number): Promise<Import>;
}

const IMPORTS = "/_staff/imports";

export function createImportsClient(send: Send): ImportsClient {
  return {
    list: (pagination) => send("GET", IMPORTS, { query: { pagination } }),
    get: (id) => orNull(dataOf(send("GET", `${IMPORTS}/${id}`))),
    start(file, options = {}) {
      const body = new FormData();
      body.set("options", JSON.stringify(options));
      body.set("file", file);
      return dataOf(send("POST", IMPORTS, { body }));
    },
    stop: (id) => send("POST", `${IMPORTS}/${id}/stop`),
    undo: (id) => dataOf(send("POST", `${IMPORTS}/${id}/undo`)),
  };
}
