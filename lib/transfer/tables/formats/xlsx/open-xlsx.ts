import { openZip, type Zip } from "../../../archive";
import { ImportError } from "../../../import-error";
import { findHeader, tableBelow, type Header } from "../grid";
import { keyOf, type Expectation, type Table } from "../table";
import { linesOfSheet } from "./sheet-lines";
import { readWorkbook, WORKBOOK, type Sheet } from "./workbook";

async function withZip<Result>(file: string, work: (zip: Zip) => Result | Promise<Result>): Promise<Result> {
  const zip = await openZip(file);
  try {
    return await work(zip);
  } finally {
    zip.close();
  }
}

export function isWorkbook(zipFile: string): Promise<boolean> {
  return withZip(zipFile, ({ entries }) => entries.has(WORKBOOK));
}

/** Reads the sheet that is named, or else the visible one that is called after the collection or fits it best. */
export async function openXlsx(file: string, expected: Expectation, named?: string): Promise<Table> {
  const workbook = await withZip(file, readWorkbook);
  const candidates = workbook.sheets.filter(({ name, isHidden }) =>
    named === undefined ? !isHidden : name.trim().toLowerCase() === named.trim().toLowerCase(),
  );
  if (named !== undefined && candidates.length === 0) {
    const names = workbook.sheets.map(({ name }) => `"${name}"`).join(", ");
    throw new ImportError(`The workbook has no sheet called "${named}". It has ${names}.`);
  }
  const filled: { sheet: Sheet; header: Header }[] = [];
  for (const sheet of candidates) {
    const lines = (): ReturnType<typeof linesOfSheet> => linesOfSheet(file, workbook, sheet);
    const header = await findHeader([{ isDelimited: false, lines }], expected);
    if (header) filled.push({ sheet, header });
  }
  const chosen =
    filled.find(({ sheet, header }) => header.score > 0 && keyOf(sheet.name) === keyOf(expected.name)) ??
    filled.toSorted((a, b) => b.header.score - a.header.score)[0];
  if (!chosen) throw new ImportError(named === undefined ? "The workbook is empty." : "That sheet is empty.");

  const table = tableBelow(chosen.header, "Excel workbook");
  const others = filled
    .filter((other) => other !== chosen)
    .map(({ sheet }) => ({
      origin: `sheet "${sheet.name}"`,
      reason: `Only the sheet "${chosen.sheet.name}" is read. Name another with --sheet.`,
    }));
  return { ...table, skipped: [...others, ...table.skipped] };
}
