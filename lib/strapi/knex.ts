import { createRequire } from "node:module";
import type { Knex } from "knex";
import { Sql } from "sql-template-tag";
import { markChangedBySql, type Context, type Database, type Dictionary } from "@/lib/cms";
import type { App } from "./app";
import { notOffered } from "./unsupported";

interface Statement extends Dictionary {
  sql: string;
  bindings?: unknown[];
}

const READS = /^\s*(select|values|pragma|explain|show)\b/i;
const WRITES = /^\s*(with\b[^]*\b)?(insert|update|delete|replace|merge|truncate)\b/i;
const RETURNS = /^\s*with\b[^]*\bselect\b|\breturning\b/i;

function bindable(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  return typeof value === "boolean" ? Number(value) : value;
}

function queryOf({ sql, bindings = [] }: Statement): Sql {
  const texts = bindings.length === 0 ? [sql] : sql.split(/(?<!\\)\?/);
  return new Sql(
    texts.map((text) => text.replaceAll("\\?", "?")),
    bindings.map(bindable),
  );
}

/** Runs a statement, and leaves its outcome on it in the form that knex expects from each driver. */
async function execute(db: Database, statement: Statement): Promise<Statement> {
  const query = queryOf(statement);
  const isRead = READS.test(statement.sql);
  const givesRows = isRead || RETURNS.test(statement.sql);
  const rows = isRead ? await db.all(query) : givesRows ? await db.transaction((tx) => tx.all(query)) : [];
  const changes = givesRows ? rows.length : await db.run(query);
  if (db.dialect.name === "sqlite") return { ...statement, response: rows, context: { changes } };
  const command = /\w+/.exec(statement.sql)?.[0].toUpperCase();
  return { ...statement, response: { command, rows, rowCount: changes } };
}

function executeAndMark(ctx: Context, statement: Statement): Promise<Statement> {
  if (!WRITES.test(statement.sql)) return execute(ctx.db, statement);
  return ctx.transaction(async (tx) => {
    await markChangedBySql(tx, statement.sql);
    return execute(tx.db, statement);
  });
}

/** A knex with no connection of its own: it builds SQL, which runs in the engine's current transaction. */
export function createKnex({ scopes }: App): Knex {
  // Loaded on first use, which for most projects is never.
  const require = createRequire(import.meta.url);
  const dialect = scopes.context.db.dialect.name === "sqlite" ? "sqlite3" : "postgres";
  const Base = require(`knex/lib/dialects/${dialect}/index.js`) as new (config: object) => object;

  class Client extends Base {
    transacting = true;
    acquireConnection = async (): Promise<object> => ({});
    releaseConnection = async (): Promise<void> => undefined;
    positionBindings = (text: string): string => text;
    _query = (_connection: unknown, statement: Statement): Promise<Statement> =>
      scopes.use((ctx) => executeAndMark(ctx, statement));
    transaction = (work?: (trx: Knex) => Promise<unknown>): Promise<unknown> =>
      scopes.transaction(async () => {
        if (work && work.length > 0) return work(knex);
        throw notOffered("a transaction that is committed by hand", "Pass a function that takes trx.");
      });
    // To alter a column on SQLite, knex copies the table and drops the original, and its links with it.
    ddl = (): never => {
      throw notOffered("dropping or altering a column by knex on SQLite", "Change the schema.json.");
    };
  }

  const knex: Knex = (require("knex") as (config: object) => Knex)({
    client: Client,
    useNullAsDefault: true,
  });
  return knex;
}
