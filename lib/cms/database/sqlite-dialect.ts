import type { Dialect, SearchPhrases, StorageType } from "./database";
import { identifier, raw, sql, type Sql } from "./sql";
import { sqliteJson } from "./sqlite-json";
import { TALLIED_COLUMNS, TALLY_PREFIX, tallyRow } from "./tally-statements";

const columnTypes: Record<StorageType, string> = {
  // Without autoincrement, a purged row's id would be given to the next one.
  key: "integer primary key autoincrement",
  text: "text",
  integer: "integer",
  biginteger: "integer",
  float: "real",
  boolean: "integer",
};

// BM25 saturates, so this much weight puts one word in a title above any number in a body.
const TITLE_WEIGHT = raw("100000");

// FTS5's defaults: it rewrites a part of the index once this much of it is removed, and merges this many parts into one.
const TIDY_AT_PERCENT = 10n;
const MERGE_AT_PARTS = 4n;

function toJsonList(values: readonly unknown[]): string {
  if (!values.some((value) => typeof value === "bigint")) return JSON.stringify(values);
  return `[${values.map((value) => (typeof value === "bigint" ? String(value) : JSON.stringify(value))).join()}]`;
}

// Tokens hold only letters, marks and digits, so nothing in them can close the quotes.
function matchExpression(phrases: SearchPhrases): string {
  return `${phrases.map((tokens) => `"${tokens.join(" ")}"`).join(" ")}*`;
}

function startTally(table: string): Sql[] {
  const [come, gone] = [tallyRow(`'${table}'`, "new"), tallyRow(`'${table}'`, "old")];
  const trigger = (name: string, change: Sql, action: Sql): Sql =>
    sql`create trigger ${identifier(`${TALLY_PREFIX}_${table}_${name}`)} after ${change} on ${identifier(table)}
        begin ${action}; end`;
  return [
    trigger("insert", raw("insert"), come),
    trigger("delete", raw("delete"), gone),
    trigger("update", sql`update of ${TALLIED_COLUMNS}`, sql`${gone}; ${come}`),
  ];
}

export const sqliteDialect: Dialect = {
  name: "sqlite",
  columnType: (type) => columnTypes[type],
  isIn: (expression, values) => sql`${expression} in (select value from json_each(${toJsonList(values)}))`,
  lower: (expression) => sql`unicode_lower(${expression})`,
  contains: (expression, text) => sql`instr(${expression}, ${text}) > 0`,
  skipKeys: (table, _column, past) => [
    sql`update sqlite_sequence set seq = max(seq, ${BigInt(past)}) where name = ${table}`,
    sql`insert into sqlite_sequence (name, seq) select ${table}, ${BigInt(past)}
        where not exists (select 1 from sqlite_sequence where name = ${table})`,
  ],
  hasTable: (name) => sql`select 1 from sqlite_master where type = 'table' and name = ${name}`,
  tables: sql`select name from sqlite_master where type = 'table'`,
  columnsOf: (table) => sql`select name from pragma_table_info(${table})`,
  forbid: ({ table, change, when }) => [
    sql`create trigger ${identifier(`${table}_no_${change}`)} before ${raw(change)} on ${identifier(table)}
        when ${when} begin select raise(abort, '${raw(`${table} allows no ${change}`)}'); end`,
  ],
  forbidTruncate: () => [],
  onChange: (table, action) =>
    ["insert", "update", "delete"].map(
      (change) => sql`create trigger if not exists ${identifier(`${table}_on_${change}`)}
        after ${raw(change)} on ${identifier(table)} begin ${action}; end`,
    ),
  startTally,
  tallyDrops: sql`select printf('drop trigger "%w"', name) as statement from sqlite_master
    where type = 'trigger' and name glob ${`${TALLY_PREFIX}*`}`,
  // SQLite reads an index in either direction, and can leave its nulls for last.
  createIndex: raw,
  through: (index) => sql`indexed by ${identifier(index)}`,
  json: sqliteJson,
  search: {
    // Text arrives already split and folded; the ascii tokenizer only cuts it at the spaces.
    create: (table) => [
      sql`create virtual table ${identifier(table)}
          using fts5 (title, body, content = '', contentless_delete = 1, tokenize = 'ascii')`,
    ],
    put: (table, row, { title, body }) =>
      sql`insert or replace into ${identifier(table)} (rowid, title, body)
          values (${BigInt(row)}, ${title.join(" ")}, ${body.join(" ")})`,
    remove: (table, row) => sql`delete from ${identifier(table)} where rowid = ${BigInt(row)}`,
    setTidying: (table, isOn) =>
      sql`insert into ${identifier(table)} (${identifier(table)}, rank)
          values ('deletemerge', ${isOn ? TIDY_AT_PERCENT : 0n}), ('automerge', ${isOn ? MERGE_AT_PARTS : 0n})`,
    matches: (table, phrases) =>
      sql`select rowid as _row, bm25(${identifier(table)}, ${TITLE_WEIGHT}, 1) as _rank
          from ${identifier(table)} where ${identifier(table)} match ${matchExpression(phrases)}`,
  },
};
