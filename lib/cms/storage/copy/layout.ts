import { catalogOf, type SchemaObject, type TableLayout, type Value } from "../../database/catalog";
import type { Database, Dialect } from "../../database/database";
import { TALLY_PREFIX } from "../../database/tally-statements";
import { readStoredState, type StoredState } from "../stored-state";

/** All of a database but its rows. It is found by looking, so a project's own tables are in it too. */
export interface DatabaseLayout {
  dialect: Dialect["name"];
  state: StoredState;
  tables: TableLayout[];
  objects: SchemaObject[];
}

/** Some of a table's rows. */
export interface RowBatch {
  table: string;
  rows: Value[][];
}

/** What running servers are telling each other, which would mislead them if it came back. */
const PASSING = ["masthead_events", "masthead_job_runs"];
/** The same, in a table that only PostgreSQL has. */
const ATTACHMENTS = "masthead_socket_attachments";

/** Null if it holds no site. The search indexes and the tallies' triggers are left out, since they can be made again. */
export async function layoutOf(db: Database): Promise<DatabaseLayout | null> {
  const state = await readStoredState(db);
  if (!state) return null;
  const catalog = catalogOf(db);
  const derived = new Set<string | null>(state.model.flatMap(({ search }) => search?.table ?? [])).add(
    ATTACHMENTS,
  );
  return {
    dialect: db.dialect.name,
    state,
    tables: (await catalog.tables(db)).filter(({ name }) => !derived.has(name)),
    objects: (await catalog.objects(db)).filter(
      ({ name, table }) =>
        !derived.has(table) && !Object.hasOwn(state.indexes, name) && !name.startsWith(TALLY_PREFIX),
    ),
  };
}

/** `db` must be the transaction or snapshot in which the layout was read. */
export async function* rowsOf(db: Database, { tables }: DatabaseLayout): AsyncGenerator<RowBatch> {
  for (const table of tables.filter(({ name }) => !PASSING.includes(name))) {
    for await (const rows of catalogOf(db).rows(db, table))
      if (rows.length > 0) yield { table: table.name, rows };
  }
}
