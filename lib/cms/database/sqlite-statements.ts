import type Sqlite from "better-sqlite3";
import type { Sql } from "./sql";
import { sqliteDialect } from "./sqlite-dialect";
import { translate } from "./sqlite-driver";
import type { Statements } from "./transaction";

const KEPT_STATEMENTS = 500;
/** The columns of such a statement change with its table. */
const HAS_WILDCARD = /(?<!count\()\*/;

interface Prepared {
  statement: Sqlite.Statement;
  toRow(found: unknown): unknown;
}

/** The driver takes twice as long over a row as over a list of its values, and makes objects that are slow to read. */
function prepare(connection: Sqlite.Database, text: string): Prepared {
  const statement = connection.prepare(text);
  if (!statement.reader || HAS_WILDCARD.test(text)) return { statement, toRow: (row) => row };
  const members = statement.columns().map(({ name }, index) => `${JSON.stringify(name)}: values[${index}]`);
  const toRow = new Function("values", `return { ${members.join()} };`) as Prepared["toRow"];
  return { statement: statement.raw(), toRow };
}

/** `check` runs before each statement, and may refuse it. */
export function statementsOn(
  connection: Sqlite.Database,
  apart: Statements["apart"],
  check?: () => void,
): Statements {
  // A statement that is used again moves to the newer half, and the older half is dropped as a whole.
  let [newer, older] = [new Map<string, Prepared>(), new Map<string, Prepared>()];

  function preparedFor(text: string): Prepared {
    const known = newer.get(text);
    if (known) return known;
    const prepared = older.get(text) ?? prepare(connection, text);
    if (newer.size >= KEPT_STATEMENTS / 2) [newer, older] = [new Map(), newer];
    newer.set(text, prepared);
    return prepared;
  }

  function execute<Result>(
    { sql: text, values }: Sql,
    call: (prepared: Prepared, values: unknown[]) => unknown,
  ): Result {
    check?.();
    try {
      return call(preparedFor(text), values) as Result;
    } catch (cause) {
      throw translate(cause);
    }
  }

  const all = <Row>(query: Sql): Row[] =>
    execute(query, ({ statement, toRow }, values) => statement.all(values).map(toRow));

  return {
    dialect: sqliteDialect,
    apart,
    all: async (query) => all(query),
    get: async (query) =>
      execute(query, ({ statement, toRow }, values) => {
        const found = statement.get(values);
        return found && toRow(found);
      }),
    run: async (query) => execute(query, ({ statement }, values) => statement.run(values).changes),
    async timed<Row>(query: Sql) {
      const start = performance.now();
      return { rows: all<Row>(query), milliseconds: performance.now() - start };
    },
  };
}
