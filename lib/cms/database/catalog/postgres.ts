import type { Database } from "../database";
import { identifier, join, quote, raw, sql, type Sql } from "../sql";
import {
  ROWS_AT_ONCE,
  toValue,
  type Catalog,
  type ColumnLayout,
  type SchemaObject,
  type TableLayout,
  type Value,
} from "./catalog";
import { isOurs, postgresTables } from "./postgres-tables";

const IS_OURS = isOurs("c.oid", "c.relnamespace");
const FUNCTIONS = sql`pg_proc p where prokind = 'f' and ${isOurs("p.oid", "pronamespace")}`;

// No statement names the schema, so that it can be run in another.
const OBJECTS = sql`
  select kind, name, "table", statement from (
    select p.oid, 'function' as kind, proname as name, null as "table",
      replace(pg_get_functiondef(p.oid), 'FUNCTION ' || quote_ident(current_schema()) || '.', 'FUNCTION ') as statement
    from ${FUNCTIONS}
    union all select i.oid, 'index', i.relname, c.relname, pg_get_indexdef(i.oid, 0, true)
    from pg_index join pg_class i on i.oid = indexrelid join pg_class c on c.oid = indrelid
    where ${IS_OURS} and not exists (select 1 from pg_constraint where conindid = i.oid and contype <> 'f')
    union all select c.oid, 'view', relname, null,
      'create ' || case relkind when 'm' then 'materialized view ' else 'view ' end
        || quote_ident(relname) || ' as ' || rtrim(pg_get_viewdef(c.oid, true), ';')
    from pg_class c where relkind in ('v', 'm') and ${IS_OURS}
    union all select t.oid, 'trigger', tgname, relname, pg_get_triggerdef(t.oid, true)
    from pg_trigger t join pg_class c on c.oid = tgrelid where not tgisinternal and ${IS_OURS}
  ) found order by oid`;

/** As text, a number keeps all its digits; either database turns it back by the type of its column. */
function readable({ name, type }: ColumnLayout): Sql {
  if (type === "float" || type === "bytes") return identifier(name);
  return sql`cast(${identifier(name)} as ${raw(type === "boolean" ? "integer" : "text")})`;
}

async function* rows(db: Database, { name, columns }: TableLayout): AsyncGenerator<Value[][]> {
  const values = join(columns.map((column, index) => sql`${readable(column)} as c${raw(`${index}`)}`));
  await db.run(sql`declare copied no scroll cursor for select ${values} from only ${identifier(name)}`);
  for (let more = true; more;) {
    const batch = await db.all<object>(raw(`fetch ${ROWS_AT_ONCE} from copied`));
    yield batch.map((row) => Object.values(row).map(toValue));
    more = batch.length === ROWS_AT_ONCE;
  }
  await db.run(sql`close copied`);
}

/** In one round trip. */
async function runAll(tx: Database, statements: readonly { text: string }[]): Promise<void> {
  if (statements.length > 0) await tx.run(raw(statements.map(({ text }) => text).join(";\n")));
}

function switchTriggers(tx: Database, verb: "disable" | "enable"): Promise<{ text: string }[]> {
  return tx.all(sql`select format('alter table %I ${raw(verb)} trigger user', relname) as text
    from pg_class c where relkind = 'r' and relhastriggers and ${IS_OURS}`);
}

export const postgresCatalog: Catalog = {
  tables: postgresTables,
  objects: (db) => db.all<SchemaObject>(OBJECTS),
  rows,
  columnType: ({ dialect }, type) =>
    type === "decimal" ? "numeric" : type === "bytes" ? "bytea" : dialect.columnType(type),
  declaresForeignKeys: false,

  async loading(tx, work) {
    const foreignKeys = await tx.all<{ table: string; name: string; rule: string }>(sql`
      select relname as "table", conname as name, pg_get_constraintdef(k.oid) as rule
      from pg_constraint k join pg_class c on c.oid = conrelid where contype = 'f' and ${IS_OURS}`);
    const alter = (verb: "drop" | "add"): { text: string }[] =>
      foreignKeys.map(({ table, name, rule }) => ({
        text: `alter table ${quote(table)} ${verb} constraint ${quote(name)} ${verb === "add" ? rule : ""}`,
      }));
    await runAll(tx, [...alter("drop"), ...(await switchTriggers(tx, "disable"))]);
    await work();
    await runAll(tx, [...alter("add"), ...(await switchTriggers(tx, "enable"))]);
  },

  async setLastKey(tx, { name }, lastKey) {
    const counters = await tx.all<{ name: string; sequence: string }>(sql`
      select * from (select attname as name, pg_get_serial_sequence(${quote(name)}, attname) as sequence
        from pg_attribute where attrelid = to_regclass(${quote(name)}) and attnum > 0 and not attisdropped offset 0
      ) columns where sequence is not null`);
    for (const counter of counters) {
      const last = sql`greatest(max(${identifier(counter.name)}), cast(${lastKey} as bigint))`;
      await tx.run(
        sql`select setval(${counter.sequence}, ${last}) from ${identifier(name)} having ${last} > 0`,
      );
    }
  },

  async dropEverything(tx) {
    const statements = await tx.all<{ text: string }>(sql`
      select format('drop %s if exists %I cascade',
        case relkind when 'r' then 'table' when 'v' then 'view' else 'materialized view' end, relname) as text
      from pg_class c where relkind in ('r', 'v', 'm') and ${IS_OURS}
      union all select format('drop function if exists %s cascade', cast(p.oid as regprocedure)) from ${FUNCTIONS}`);
    await runAll(tx, statements);
  },
};
