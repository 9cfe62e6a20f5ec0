import { pipeline } from "node:stream";
import { parse, type CsvError } from "csv-parse";
import { ImportError } from "../../import-error";
import { openText, peekText, type TextFile } from "../../text/open-text";
import { findHeader, tableBelow, type Line } from "./grid";
import type { Expectation, Table } from "./table";

const SEPARATORS = [",", ";", "\t", "|"];
/** Excel obeys this first line, and does not show it. */
const DECLARATION = /^"?sep=([^"\r\n])"?[,;\t ]*[\r\n]/i;
const MAX_ROW_MB = 16;

/** A quotation mark that nobody closed is ended by the next one, and takes the rows between with it. */
function lineOf(number: number, record: string[], raw: string): Line {
  const wasQuoted = (cell: string): boolean => raw.includes(`"${cell.replaceAll('"', '""')}"`);
  const cells = record.map((cell) =>
    /^"[^"]*" +$/.test(cell) && !wasQuoted(cell) ? cell.trim().slice(1, -1) : cell,
  );
  const runaway = record.find((cell) => /[\r\n]/.test(cell) && !wasQuoted(cell));
  const fault =
    runaway &&
    `A quotation mark in it is not closed or not doubled, so it runs over ${runaway.split(/\r\n|\r|\n/).length} lines.`;
  return { number, cells, fault, isUnended: !/[\r\n]$/.test(raw) };
}

async function* linesOf(file: TextFile, delimiter: string, hidden: number): AsyncGenerator<Line> {
  let failure: CsvError | undefined;
  const parser = parse({
    delimiter,
    record_delimiter: ["\r\r\n", "\r\n", "\n", "\r"],
    ltrim: true,
    raw: true,
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: MAX_ROW_MB * 2 ** 20,
    // An error would discard the rows that are parsed but not yet read.
    skip_records_with_error: true,
    on_skip: (error) => void (failure ??= error),
  });
  async function* untilFailure(): AsyncGenerator<string> {
    for await (const chunk of file.chunks()) {
      if (failure) return;
      yield chunk;
    }
  }
  let number = -hidden;
  const records: AsyncIterable<{ record: string[]; raw: string }> = pipeline(untilFailure, parser, () => {});
  for await (const { record, raw } of records) if (++number > 0) yield lineOf(number, record, raw);
  if (failure) yield { number: number + 1, cells: [], failure: failureOf(failure, number + 1) };
}

function failureOf({ code }: CsvError, row: number): ImportError {
  return new ImportError(
    code === "CSV_MAX_RECORD_SIZE"
      ? `Row ${row} is larger than ${MAX_ROW_MB} MB. A quotation mark in it may not be closed.`
      : `The file is cut off, or a quotation mark in row ${row} is not closed.`,
  );
}

/** Values parted by commas, semicolons, tabs or bars: whichever gives the expected header. */
export async function openCsv(path: string, expected: Expectation, encoding?: string): Promise<Table> {
  const file = await openText(path, encoding);
  const declared = DECLARATION.exec(await peekText(path))?.[1];
  const grids = (declared ? [declared] : SEPARATORS).map((separator) => ({
    separator,
    isDelimited: true,
    lines: () => linesOf(file, separator, declared ? 1 : 0),
  }));
  const header = await findHeader(grids, expected);
  if (!header) throw new ImportError("The file is empty.");
  const separator = grids.find((grid) => grid === header.grid)?.separator;
  return {
    ...tableBelow(header, separator === "\t" ? "TSV" : "CSV"),
    guessed: file.guessed,
    favoursPoint: separator === ",",
  };
}
