import sql, { empty, join, raw, type Sql } from "sql-template-tag";

export { empty, join, raw, sql, type Sql };

export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function identifier(name: string): Sql {
  return raw(quote(name));
}

export function column(alias: string, name: string): Sql {
  return raw(`${alias}.${quote(name)}`);
}

// Halving keeps the expression shallow; SQLite refuses a chain of a thousand.
function combine(conditions: readonly Sql[], operator: string, ofNone: string): Sql {
  if (conditions.length <= 1) return conditions[0] ?? raw(ofNone);
  const half = Math.ceil(conditions.length / 2);
  const parts =
    conditions.length <= 16
      ? conditions
      : [conditions.slice(0, half), conditions.slice(half)].map((part) => combine(part, operator, ofNone));
  return join(parts, operator, "(", ")");
}

export function allOf(conditions: readonly Sql[]): Sql {
  return combine(conditions, " and ", "1 = 1");
}

export function anyOf(conditions: readonly Sql[]): Sql {
  return combine(conditions, " or ", "1 = 0");
}

/** The size of these texts together, which both databases know without reading them. */
export function bytesIn(texts: readonly Sql[]): Sql {
  const sizes = texts.map((text) => sql`coalesce(octet_length(${text}), 0)`);
  return combine(sizes, " + ", "0");
}

/** A parameter for `limit` or `offset`. Given a bare one, SQLite would prepare the statement anew for each run. */
export function rowCount(count: number): Sql {
  return sql`cast(${count} as bigint)`;
}

/** Spells a long statement out once. What it answers is that statement with another last value. */
export function varyingLast(statement: Sql): (value: unknown) => Sql {
  const { sql: forSqlite, text, values } = statement;
  const fixed = values.slice(0, -1);
  return (value) => ({ sql: forSqlite, text, values: [...fixed, value] }) as Sql;
}

export function insertInto(table: string, values: Record<string, unknown>): Sql {
  const columns = raw(Object.keys(values).map(quote).join(", "));
  return sql`insert into ${identifier(table)} (${columns}) values (${join(Object.values(values))})`;
}

export function update(table: string, values: Record<string, unknown>): Sql {
  const assignments = Object.entries(values).map(([name, value]) => sql`${identifier(name)} = ${value}`);
  return sql`update ${identifier(table)} set ${join(assignments)}`;
}
