import type { Database } from "./database";
import { identifier, join, quote, raw, sql, type Sql } from "./sql";

const BATCH_SIZE = 500;

interface Column {
  name: string;
  type: string;
  isKey: boolean;
  isRequired: boolean;
  /** Only a default that SQLite reads alike: a number or a text. */
  literal: string | null;
}

function columnsOf(postgres: Database, table: string): Promise<Column[]> {
  return postgres.all(sql`
    select attname as name, format_type(atttypid, null) as type, attidentity <> '' as "isKey", attnotnull as "isRequired",
      substring(pg_get_expr(adbin, adrelid) from '^(\\d+$|''[^'']*''(?=::text$))') as literal
    from pg_attribute left join pg_attrdef on adrelid = attrelid and adnum = attnum
    where attrelid = to_regclass(${quote(table)}) and attnum > 0 and not attisdropped order by attnum`);
}

function declare(sqlite: Database, { name, type, isKey, isRequired, literal }: Column): Sql {
  const storage = isKey
    ? "key"
    : /int$|^integer$/.test(type)
      ? "integer"
      : type === "double precision"
        ? "float"
        : "text";
  const rules = [
    sqlite.dialect.columnType(storage),
    isRequired && "not null",
    literal && `default ${literal}`,
  ];
  return sql`${identifier(name)} ${raw(rules.filter(Boolean).join(" "))}`;
}

async function createTable(
  postgres: Database,
  sqlite: Database,
  table: string,
  columns: Column[],
): Promise<void> {
  // Both databases spell keys alike. An identity column brings its own primary key.
  const kinds = columns.some(({ isKey }) => isKey) ? ["u", "f"] : ["u", "f", "p"];
  const constraints = await postgres.all<{ text: string }>(sql`
    select pg_get_constraintdef(oid) as text from pg_constraint
    where conrelid = to_regclass(${quote(table)}) and cast(contype as text) = any(${kinds})`);
  const parts = [
    ...columns.map((column) => declare(sqlite, column)),
    ...constraints.map(({ text }) => raw(text)),
  ];
  await sqlite.run(sql`create table ${identifier(table)} (${join(parts)})`);
}

async function copyRows(
  postgres: Database,
  sqlite: Database,
  table: string,
  columns: Column[],
): Promise<void> {
  // As text, a number keeps all its digits; SQLite turns it back by the type of its column.
  const values = columns.map(({ name, type }) =>
    type === "double precision" ? identifier(name) : sql`cast(${identifier(name)} as text)`,
  );
  await postgres.run(
    sql`declare copied no scroll cursor for select ${join(values)} from ${identifier(table)}`,
  );
  for (let more = true; more;) {
    const rows = await postgres.all<Record<string, unknown>>(raw(`fetch ${BATCH_SIZE} from copied`));
    for (const row of rows)
      await sqlite.run(
        sql`insert into ${identifier(table)} values (${join(columns.map(({ name }) => row[name]))})`,
      );
    more = rows.length > 0;
  }
  await postgres.run(sql`close copied`);
}

/** Writes every table but the search indexes into an empty SQLite database. Both must be in a transaction. */
export async function copyPostgres(postgres: Database, sqlite: Database): Promise<void> {
  await sqlite.run(sql`pragma defer_foreign_keys = on`);
  const tables = new Map<string, Column[]>();
  for (const { name } of await postgres.all<{ name: string }>(postgres.dialect.tables)) {
    const columns = await columnsOf(postgres, name);
    if (!columns.some(({ type }) => type === "tsvector")) tables.set(name, columns);
  }
  for (const [table, columns] of tables) await createTable(postgres, sqlite, table, columns);
  for (const [table, columns] of tables) await copyRows(postgres, sqlite, table, columns);
}
