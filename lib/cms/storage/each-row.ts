import type { Database } from "../database/database";
import { identifier, raw, sql, type Sql } from "../database/sql";

const BATCH_SIZE = 200;

interface Scan {
  table: string;
  /** Must include `key`. The table's alias is `t`. */
  columns: Sql;
  where?: Sql;
  key?: string;
}

/** A table's rows in the order of their key, a batch at a time, so that they can be changed on the way. */
export async function* eachRow<Row extends object>(
  db: Database,
  { table, columns, where = raw("1 = 1"), key = "_row" }: Scan,
): AsyncGenerator<Row> {
  for (let last: unknown = 0; ;) {
    const rows = await db.all<Row>(sql`
      select ${columns} from ${identifier(table)} t where t.${identifier(key)} > ${last} and (${where})
      order by t.${identifier(key)} limit ${BATCH_SIZE}`);
    last = rows.at(-1)?.[key as keyof Row];
    yield* rows;
    if (rows.length < BATCH_SIZE) return;
  }
}
