import { groupBy } from "../../values";
import type { Database } from "../database";
import { quote, sql } from "../sql";
import type { ColumnLayout, TableLayout } from "./catalog";

interface Column {
  name: string;
  type: string;
  notnull: number;
  dflt_value: string | null;
  pk: number;
  hidden: number;
}

interface Reference {
  id: number;
  table: string;
  from: string;
  to: string | null;
  on_update: string;
  on_delete: string;
}

const VIRTUAL_TABLES_OWN = 1;

/** By the words in a declared type. Dates and JSON are text here, so they stay text. */
const types: [RegExp, ColumnLayout["type"]][] = [
  [/int/i, "integer"],
  [/bool/i, "boolean"],
  [/real|floa|doub/i, "float"],
  [/numeric|decimal/i, "decimal"],
  [/blob/i, "bytes"],
];

function listed(names: readonly string[]): string {
  return `(${names.map(quote).join(", ")})`;
}

async function uniqueKeys(db: Database, table: string): Promise<string[]> {
  const parts = await db.all<{ key: string; name: string }>(sql`
    select list.name as key, info.name from pragma_index_list(${table}) list, pragma_index_info(list.name) info
    where list.origin = 'u' order by list.name, info.seqno`);
  return [...groupBy(parts, ({ key }) => key).values()].map(
    (columns) => `unique ${listed(columns.map(({ name }) => name))}`,
  );
}

async function foreignKeys(db: Database, name: string): Promise<string[]> {
  const parts = await db.all<Reference>(sql`select * from pragma_foreign_key_list(${name}) order by id, seq`);
  return [...groupBy(parts, ({ id }) => id).values()].map((columns) => {
    const { table, to, on_update, on_delete } = columns[0] as Reference;
    const target = to === null ? "" : listed(columns.map((column) => String(column.to)));
    return `foreign key ${listed(columns.map(({ from }) => from))} references ${quote(table)} ${target} on update ${on_update} on delete ${on_delete}`;
  });
}

async function lastKey(db: Database, table: string): Promise<number> {
  if (!(await db.get(db.dialect.hasTable("sqlite_sequence")))) return 0;
  return (
    (await db.get<{ seq: number }>(sql`select seq from sqlite_sequence where name = ${table}`))?.seq ?? 0
  );
}

async function describe(db: Database, name: string, statement: string): Promise<TableLayout> {
  const columns = await db.all<Column>(
    sql`select * from pragma_table_xinfo(${name}) where hidden <> ${VIRTUAL_TABLES_OWN} order by cid`,
  );
  const primary = columns.filter(({ pk }) => pk > 0).sort((a, b) => a.pk - b.pk);
  const key = primary.length === 1 ? primary.find(({ type }) => /^integer$/i.test(type)) : undefined;
  const primaryKey =
    primary.length > 0 && !key ? [`primary key ${listed(primary.map((one) => one.name))}`] : [];
  return {
    name,
    statement,
    columns: columns.map((column) => ({
      name: column.name,
      type: column === key ? "key" : (types.find(([words]) => words.test(column.type))?.[1] ?? "text"),
      required: column.notnull === 1,
      default: column.dflt_value,
      computed: column.hidden > 0,
    })),
    keys: [...primaryKey, ...(await uniqueKeys(db, name))],
    foreignKeys: await foreignKeys(db, name),
    hasChecks: /\bcheck\s*\(/i.test(statement),
    lastKey: await lastKey(db, name),
  };
}

/** Without SQLite's own, and without those in which a virtual table keeps its insides. */
export async function sqliteTables(db: Database): Promise<TableLayout[]> {
  const found = await db.all<{ name: string; statement: string }>(sql`
    select name, sql as statement from sqlite_master
    where type = 'table' and name not glob 'sqlite_*'
      and name not in (select name from pragma_table_list where type = 'shadow')
    order by rowid`);
  const tables: TableLayout[] = [];
  for (const { name, statement } of found) tables.push(await describe(db, name, statement));
  return tables;
}
