import type { Database, StorageType } from "../database";

// Backups hold these descriptions, so a change to one is a change of their format.

export interface ColumnLayout {
  name: string;
  type: StorageType | "decimal" | "bytes";
  required: boolean;
  /** As SQL. */
  default: string | null;
  /** The database works its value out, and takes none. */
  computed: boolean;
}

/** A table in terms that both databases share, beside the statement that makes it exactly on its own. */
export interface TableLayout {
  name: string;
  statement: string;
  columns: ColumnLayout[];
  /** Primary and unique keys, as clauses of `create table`. A column of the type `key` brings its own. */
  keys: string[];
  foreignKeys: string[];
  hasChecks: boolean;
  /** The highest value that its `key` has ever had. */
  lastKey: number;
}

export interface SchemaObject {
  kind: "function" | "index" | "view" | "trigger";
  name: string;
  table: string | null;
  statement: string;
}

/** A whole number past 2^53 is text. */
export type Value = string | number | null | { base64: string };

/** How to take a whole database apart and put it together again. Each needs a transaction or a snapshot. */
export interface Catalog {
  tables(db: Database): Promise<TableLayout[]>;
  /** In an order in which they can be made. */
  objects(db: Database): Promise<SchemaObject[]>;
  /** A few at a time, with their values in the order of the table's columns. */
  rows(db: Database, table: TableLayout): AsyncGenerator<Value[][]>;
  columnType(db: Database, type: ColumnLayout["type"]): string;
  /** Whether a new table declares its foreign keys, or gets them once its rows are there. */
  declaresForeignKeys: boolean;
  /** While `work` runs, no trigger fires and rows may arrive before those that they refer to. */
  loading(tx: Database, work: () => Promise<void>): Promise<void>;
  /** No key up to this one will be given out. */
  setLastKey(tx: Database, table: TableLayout, lastKey: number): Promise<void>;
  dropEverything(tx: Database): Promise<void>;
}

export const ROWS_AT_ONCE = 100;

export function toValue(value: unknown): Value {
  if (Buffer.isBuffer(value)) return { base64: value.toString("base64") };
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : (value as Value);
}
