import type { Run } from "../reader";
import { guessedAs } from "../wording";
import { isBlank, quoted, type Row, type Table } from "./formats/table";

const MOST_COLUMNS_NAMED = 100;

/**
 * Reads a whole table before anything is stored, so that a file which is cut off or ambiguous changes nothing.
 * `observe` answers the columns of the row that are used. Answers the number of rows to import.
 */
export async function surveyTable(
  run: Run,
  table: Table,
  observe: (row: Row) => Iterable<string>,
): Promise<number> {
  const unused = new Map<string, string>();
  let count = 0;
  for await (const row of table.rows()) {
    await run.surveyed();
    if (row.aside) run.skip(row.origin, row.aside);
    else if (row.fault) run.refuse(row.origin, row.fault);
    if (row.aside || row.fault) continue;
    count++;
    const used = new Set(observe(row));
    for (const [column, cell] of row.cells) {
      if (used.has(column) || isBlank(cell) || unused.has(column)) continue;
      if (unused.size < MOST_COLUMNS_NAMED) unused.set(column, row.origin);
    }
  }
  run.format = table.format;
  for (const { origin, reason } of table.skipped) run.skip(origin, reason);
  for (const [column, origin] of unused)
    run.noteFor(origin)("field", `No field takes the column ${quoted(column)}, so it was left out.`);
  if (table.guessed) run.noteFor("the file")("encoding", guessedAs(table.guessed));
  return count;
}

/** The rows that `surveyTable` counted. */
export async function* entriesOf(table: Table): AsyncGenerator<Row> {
  for await (const row of table.rows()) if (!row.aside && !row.fault) yield row;
}
