import { performance } from "node:perf_hooks";
import pg from "pg";
import { invalid, SetupError } from "../errors";
import type { Connection, Dialect } from "./database";
import { oneAtATime } from "./one-at-a-time";
import { postgresDialect } from "./postgres-dialect";
import { Line } from "./postgres-line";
import { DatabaseOutage, LOCK_WAIT_MS, ranTooLong, valueTaken } from "./refusals";
import type { Sql } from "./sql";
import type { Statements } from "./transaction";
import { queueWrites } from "./write-queue";

const BEGIN = `begin; set local lock_timeout = ${LOCK_WAIT_MS};
  select pg_advisory_xact_lock(hashtext('masthead'), hashtext(current_schema()))`;

/** A machine that vanishes amid a write closes nothing. It would keep the write lock from the others for hours. */
const KEEP_ALIVE =
  "set tcp_keepalives_idle = 10; set tcp_keepalives_interval = 3; set tcp_keepalives_count = 3";

/** Reads too: behind a locked table they would wait for ever, and take up the whole pool. */
const LOCK_WAIT = `set lock_timeout = ${LOCK_WAIT_MS}`;

/** In order of how closely their lower case matches JavaScript's. */
const UNICODE_COLLATIONS = ["und-x-icu", "pg_unicode_fast", "pg_c_utf8", "C.utf8", "default"];

// Ids and counts are 64 bits wide but small. A biginteger field is always selected as text.
const types: pg.CustomTypesConfig = {
  getTypeParser: (id: number) => (id === pg.types.builtins.INT8 ? Number : pg.types.getTypeParser(id)),
};

function translate(cause: unknown): never {
  const code = cause instanceof pg.DatabaseError ? (cause.code ?? "") : null;
  if (code === "23505") throw valueTaken(cause);
  if (code === "55P03") throw new DatabaseOutage("locked", cause);
  if (code === "53100" || code === "58030") throw new DatabaseOutage("full", cause);
  if (code === "22021") throw invalid("Text cannot hold the character U+0000.");
  if (code === "54000")
    throw invalid("A value is too long to be indexed: a unique text has at most 2,000 bytes.");
  // 25006 is a standby, which is what a primary is for a moment after a failover.
  if (code !== null && !/^(08|53|57P|25006)/.test(code)) throw cause;
  throw new DatabaseOutage("away", cause);
}

async function inspect(pool: pg.Pool): Promise<{ dialect: Dialect; schema: string }> {
  const { rows } = await pool
    .query<{ encoding: string; schema: string; collations: string[] }>(
      `select current_setting('server_encoding') as encoding, current_schema() as schema,
        array(select cast(collname as text) from pg_collation where collname = any($1)) as collations`,
      [UNICODE_COLLATIONS],
    )
    .catch((error: NodeJS.ErrnoException) => {
      throw new SetupError(`The database in DATABASE_URL cannot be opened: ${error.message || error.code}`);
    });
  const { encoding, schema = "", collations = [] } = rows[0] ?? {};
  if (encoding !== "UTF8")
    throw new SetupError(`The database in DATABASE_URL must be encoded in UTF8, not ${encoding}.`);
  const collation = UNICODE_COLLATIONS.find((name) => collations.includes(name)) ?? "default";
  return { dialect: postgresDialect(collation), schema };
}

export async function openPostgres(url: string): Promise<Connection> {
  const pool = new pg.Pool({
    connectionString: url,
    types,
    connectionTimeoutMillis: 10_000,
    onConnect: (client) => client.query(`${KEEP_ALIVE}; ${LOCK_WAIT}`),
  });
  // A lost connection fails its own statement, and the pool opens another. Unheard, it would end the process.
  pool.on("error", () => undefined).on("connect", (client) => client.on("error", () => undefined));
  const { dialect, schema } = await inspect(pool).catch(async (error: unknown) => {
    await pool.end();
    throw error;
  });

  const inTurn = oneAtATime();

  function statementsOn(client: pg.Pool | pg.PoolClient): Statements {
    const execute = ({ text, values }: Sql): Promise<pg.QueryResult> =>
      client.query(text, values).catch(translate);
    return {
      dialect,
      all: async (query) => (await execute(query)).rows,
      get: async (query) => (await execute(query)).rows[0],
      run: async (query) => (await execute(query)).rowCount ?? 0,
      async timed(query) {
        const own = client instanceof pg.Pool ? await client.connect().catch(translate) : undefined;
        // An answer that lies unread while this process draws a page is no fault of the query's.
        const before = performance.eventLoopUtilization();
        const { rows } = await (own ?? client)
          .query(query.text, query.values)
          .catch(translate)
          .finally(() => own?.release());
        return { rows, milliseconds: performance.eventLoopUtilization(before).idle };
      },
      // In turn, so that slow reads never take up the whole pool.
      apart: <Row>(query: Sql, timeoutMs: number) =>
        inTurn(timeoutMs, () =>
          transact(`begin read only; set local statement_timeout = ${timeoutMs}`, (tx) =>
            tx.timed<Row>(query),
          ),
        ).catch((error: unknown) => {
          throw error instanceof pg.DatabaseError && error.code === "57014" ? ranTooLong(timeoutMs) : error;
        }),
    };
  }

  async function transact<Result>(
    begin: string,
    work: (statements: Statements) => Promise<Result>,
  ): Promise<Result> {
    const client = await pool.connect().catch(translate);
    let broken = false;
    try {
      await client.query(begin).catch(translate);
      const result = await work(statementsOn(client));
      const { command } = await client.query("commit").catch(translate);
      // PostgreSQL answers a commit that follows a failed statement by quietly rolling back.
      if (command !== "COMMIT")
        throw new Error("The transaction was rolled back, because a statement in it had failed.");
      return result;
    } catch (error) {
      await client.query("rollback").catch(() => (broken = true));
      throw error;
    } finally {
      client.release(broken);
    }
  }

  return queueWrites({
    reads: statementsOn(pool),
    claims: statementsOn(pool),
    notices: { schema, openLine: () => Line.open(url) },
    exclusively: (work) => transact(BEGIN, work),
    frozen: (work) => transact("begin isolation level repeatable read, read only", work),
    close: () => pool.end(),
  });
}
