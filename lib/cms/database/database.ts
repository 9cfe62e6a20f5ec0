import type { CmsError } from "../errors";
import type { Line } from "./postgres-line";
import type { Sql } from "./sql";

export type StorageType = "key" | "text" | "integer" | "biginteger" | "float" | "boolean";

/** Words to find together. Each phrase is a run of tokens; the very last token is a prefix. */
export type SearchPhrases = readonly (readonly string[])[];

export interface FullTextIndex {
  create(table: string): Sql[];
  /** Adds or replaces a row's tokens. */
  put(table: string, row: number, tokens: { title: string[]; body: string[] }): Sql;
  remove(table: string, row: number): Sql;
  /** Whether a write stops to clear removed rows out, in a database that has no background work for that. */
  setTidying?(table: string, isOn: boolean): Sql;
  /** A subquery of `_row` and `_rank`, which is lower for a better match and lowest for a title. */
  matches(table: string, phrases: SearchPhrases): Sql;
}

/** Answers a list with an item for each of these rows, or null if that would be large. */
export type JsonReader = (db: Database, rows: readonly number[]) => Promise<string | null>;

export type JsonMember = [name: string, value: Sql];

/** Expressions with which a database writes entries as JSON, exactly as `JSON.stringify` would. */
export interface JsonWriter {
  value(stored: Sql, type: StorageType | "json"): Sql;
  /** `nested` come from `list` and `first`. `texts` are those of its values that may be long. */
  object(values: readonly JsonMember[], nested: readonly JsonMember[], texts: readonly Sql[]): Sql;
  /** A condition that is true, and counts each related row that is visited. */
  step(position: Sql): Sql;
  list(item: Sql, source: Sql, order: Sql): Sql;
  first(item: Sql, source: Sql, order?: Sql): Sql;
  /** `item` calls the table `t0`. */
  reader(item: Sql, table: string): JsonReader;
}

/** Marks a column that an index is to give in descending order, with nulls last. */
export const DESCENDING = "/* descending */";

/** Everything in which databases differ. */
export interface Dialect {
  name: "sqlite" | "postgres";
  columnType(type: StorageType): string;
  /** One parameter whatever the list's length, so that the statement can be prepared once. */
  isIn(expression: Sql, values: readonly unknown[]): Sql;
  /** Lower case by Unicode's rules, as `String.prototype.toLowerCase` gives it. */
  lower(expression: Sql): Sql;
  contains(expression: Sql, text: string): Sql;
  /** Sees to it that the keys which a table gives out from now on are above `past`. */
  skipKeys(table: string, column: string, past: number): Sql[];
  hasTable(name: string): Sql;
  /** Each selects a `name`. */
  tables: Sql;
  columnsOf(table: string): Sql;
  /** Has the database refuse this change to any row of which `when` holds. There, the row is called `old`. */
  forbid(rule: { table: string; change: "update" | "delete"; when: Sql }): Sql[];
  /** The same for emptying a table at one stroke, which no rule about rows sees. */
  forbidTruncate(table: string): Sql[];
  /** Has the database run `action`, which takes no parameters, after each change to a row. A table has one at most. */
  onChange(table: string, action: Sql): Sql[];
  /** Ends a select that locks the rows it finds, and passes over those that another statement has. */
  skipLocked?: Sql;
  /** Has the database keep `masthead_tallies` in step with a table of documents. */
  startTally(table: string): Sql[];
  /** Selects, as `statement`, whatever undoes every `startTally`. */
  tallyDrops: Sql;
  /** A stored `create index` statement, in which `DESCENDING` may follow a column, as this database takes it. */
  createIndex(statement: string): Sql;
  /** Follows a table's alias. SQLite always takes a row by its key, even where an index holds all that is asked. */
  through(index: string): Sql;
  search: FullTextIndex;
  json?: JsonWriter;
}

export interface TimedRows<Row> {
  rows: Row[];
  /** Without any wait for a connection, or for this process's other work. */
  milliseconds: number;
}

/** PostgreSQL's LISTEN and NOTIFY. Channels span the database, so sites that share one go by their `schema`. */
export interface Notices {
  schema: string;
  openLine(): Promise<Line>;
}

export interface Database {
  readonly dialect: Dialect;
  /** Only outside a transaction, on a database that several servers can share. */
  readonly notices?: Notices | undefined;
  readonly isTransaction: boolean;
  all<Row>(query: Sql): Promise<Row[]>;
  get<Row>(query: Sql): Promise<Row | undefined>;
  timed<Row>(query: Sql): Promise<TimedRows<Row>>;
  /** Reads committed data where it holds up no other read, and is stopped after `timeoutMs`. */
  apart<Row>(query: Sql, timeoutMs: number): Promise<TimedRows<Row>>;
  /** Answers the number of rows changed. */
  run(query: Sql): Promise<number>;
  /** One statement that takes or gives up a piece of work. On PostgreSQL it does not wait for the write lock. */
  claim<Row>(query: Sql): Promise<Row | undefined>;
  /** Commits if `work` resolves and rolls back if it throws. Inside a transaction, it is a savepoint. */
  transaction<Result>(work: (tx: Database) => Promise<Result>): Promise<Result>;
  /** Reads one moment's data for as long as `work` takes, and holds up no write. A transaction is its own. */
  snapshot<Result>(work: (snapshot: Database) => Promise<Result>): Promise<Result>;
  /** Runs once the outermost transaction has committed, or at once outside one. */
  afterCommit(callback: () => unknown): void;
}

export interface Connection extends Database {
  /** The latest refusal of a write for which the database was to blame. */
  lastOutage(): CmsError | undefined;
  /** Waits for writes in progress. */
  close(): Promise<void>;
}
