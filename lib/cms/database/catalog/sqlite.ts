import type { Database } from "../database";
import { identifier, join, raw, sql, type Sql } from "../sql";
import {
  ROWS_AT_ONCE,
  toValue,
  type Catalog,
  type SchemaObject,
  type TableLayout,
  type Value,
} from "./catalog";
import { sqliteTables } from "./sqlite-tables";

const LARGEST_EXACT = raw(String(Number.MAX_SAFE_INTEGER));

function objects(db: Database): Promise<SchemaObject[]> {
  return db.all(sql`
    select type as kind, name, iif(type = 'view', null, tbl_name) as "table", sql as statement
    from sqlite_master where type <> 'table' and sql is not null order by rowid`);
}

function exactly(value: Sql): Sql {
  const isLarge = sql`typeof(${value}) = 'integer' and ${value} not between -${LARGEST_EXACT} and ${LARGEST_EXACT}`;
  return sql`iif(${isLarge}, cast(${value} as text), ${value})`;
}

async function* rows(db: Database, { name, columns }: TableLayout): AsyncGenerator<Value[][]> {
  const values = join(
    columns.map((column, index) => sql`${exactly(identifier(column.name))} as c${raw(`${index}`)}`),
  );
  const table = identifier(name);
  const hasRowId = await db.get(sql`select 1 from pragma_table_list(${name}) where not wr`);

  function next(count: number, lastRowId: unknown): Sql {
    if (!hasRowId) return sql`select ${values} from ${table} limit ${ROWS_AT_ONCE} offset ${count}`;
    const isLater = count === 0 ? raw("true") : sql`_rowid_ > cast(${lastRowId} as integer)`;
    return sql`select ${values}, cast(_rowid_ as text) as position from ${table}
      where ${isLater} order by _rowid_ limit ${ROWS_AT_ONCE}`;
  }

  for (let count = 0, lastRowId: unknown; ; count += ROWS_AT_ONCE) {
    const batch = await db.all<Record<string, unknown>>(next(count, lastRowId));
    lastRowId = batch.at(-1)?.position;
    yield batch.map((row) => columns.map((_column, index) => toValue(row[`c${index}`])));
    if (batch.length < ROWS_AT_ONCE) return;
  }
}

async function drop(tx: Database, doomed: readonly Pick<SchemaObject, "kind" | "name">[]): Promise<void> {
  for (const { kind, name } of doomed) await tx.run(sql`drop ${raw(kind)} if exists ${identifier(name)}`);
}

/** Until the commit. Preparing a pragma is what sets it, so the text must be new to the cache of statements. */
function deferForeignKeys(tx: Database): Promise<number> {
  return tx.run(raw(`pragma defer_foreign_keys = on /* ${crypto.randomUUID()} */`));
}

export const sqliteCatalog: Catalog = {
  tables: sqliteTables,
  objects,
  rows,
  columnType: ({ dialect }, type) =>
    type === "decimal" ? "numeric" : type === "bytes" ? "blob" : dialect.columnType(type),
  declaresForeignKeys: true,

  async loading(tx, work) {
    const triggers = (await objects(tx)).filter(({ kind }) => kind === "trigger");
    await drop(tx, triggers);
    await deferForeignKeys(tx);
    await work();
    for (const { statement } of triggers) await tx.run(raw(statement));
  },

  async setLastKey(tx, { name, statement }, lastKey) {
    if (!/\bautoincrement\b/i.test(statement)) return;
    const last = BigInt(lastKey);
    const changed = await tx.run(
      sql`update sqlite_sequence set seq = max(seq, ${last}) where name = ${name}`,
    );
    if (changed === 0) await tx.run(sql`insert into sqlite_sequence values (${name}, ${last})`);
  },

  async dropEverything(tx) {
    await drop(tx, await objects(tx));
    await deferForeignKeys(tx);
    for (const { name } of (await sqliteTables(tx)).reverse())
      await tx.run(sql`drop table ${identifier(name)}`);
  },
};
