import { stat } from "node:fs/promises";
import { extname } from "node:path";
import { archiveKind } from "../../archive";
import { ImportError } from "../../import-error";
import type { ImportOptions } from "../../options";
import { peekText } from "../../text/open-text";
import { openCsv } from "./csv";
import { openJson } from "./json";
import type { Expectation, Table } from "./table";
import { isWorkbook, openXlsx } from "./xlsx/open-xlsx";

const JSON_EXTENSIONS = [".json", ".jsonl", ".ndjson"];
const WORKBOOK_EXTENSIONS = [".xlsx", ".xlsm", ".xls", ".ods", ".numbers"];
const EXTENSIONS = [".csv", ".tsv", ".tab", ".txt", ...JSON_EXTENSIONS, ...WORKBOOK_EXTENSIONS];

const extensionOf = (path: string): string => extname(path).toLowerCase();
const looksLikeJson = (start: string): boolean => /^\s*(\[\s*[[\]{]|\{\s*["}])/.test(start);

/** By its name, or for a file whose name says nothing, by how it begins. */
export async function isTable(path: string): Promise<boolean> {
  if (!(await stat(path)).isFile()) return false;
  if (EXTENSIONS.includes(extensionOf(path))) return true;
  if ((await archiveKind(path)) === "zip") return isWorkbook(path);
  const start = await peekText(path);
  return looksLikeJson(start) || (extensionOf(path) === "" && /^[^\0<\n]*[,;\t][^\0]*$/.test(start));
}

/** What a file holds counts for more than what it is called. */
export async function openTable(path: string, expected: Expectation, options: ImportOptions): Promise<Table> {
  const isZip = (await archiveKind(path)) === "zip";
  if (isZip && (await isWorkbook(path))) return openXlsx(path, expected, options.sheet);
  const start = await peekText(path);
  if (start.trim() === "" && start.length < 1000) throw new ImportError("The file is empty.");
  if (isZip || (WORKBOOK_EXTENSIONS.includes(extensionOf(path)) && start.includes("\0"))) {
    throw new ImportError(
      "It is not an .xlsx workbook, or it has a password. Save it as .xlsx or CSV, without one.",
    );
  }
  if (/^\s*<(\?xml|!doctype|html)/i.test(start))
    throw new ImportError("It is a web page or XML, not a table. Save it as .xlsx or CSV.");
  if (options.sheet !== undefined) throw new ImportError("It is no workbook, so --sheet does not apply.");
  return looksLikeJson(start) || JSON_EXTENSIONS.includes(extensionOf(path))
    ? openJson(path, start.trimStart().charAt(0), expected, options.encoding)
    : openCsv(path, expected, options.encoding);
}
