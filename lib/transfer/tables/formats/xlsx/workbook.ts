import { posix } from "node:path";
import type { ArchiveEntry, Zip } from "../../../archive";
import { ImportError } from "../../../import-error";
import { childOf, elementsOf, type Element } from "./elements";
import { numberFormat, type NumberFormat } from "./number-formats";

export interface Sheet {
  name: string;
  /** Its place in the archive. */
  path: string;
  isHidden: boolean;
}

/** What all of a workbook's sheets share. */
export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  /** By a cell's style. */
  formats: NumberFormat[];
  is1904: boolean;
}

export const WORKBOOK = "xl/workbook.xml";
/** Any cell may refer to any shared text, so these alone stay in memory. */
const MAX_STRINGS_MB = 100;

/** A character that XML cannot hold is written as `_x000D_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Joins the runs of formatted text, without the readings that Japanese text carries. */
export function textIn({ children }: Element): string {
  const runs = children.map((child) => (child.name === "r" ? childOf(child, "t") : child));
  return unescaped(runs.map((run) => (run?.name === "t" ? run.text : "")).join(""));
}

async function readStrings(part: ArchiveEntry | undefined): Promise<string[]> {
  if (part && part.size > MAX_STRINGS_MB * 2 ** 20)
    throw new ImportError(
      `The workbook holds more than ${MAX_STRINGS_MB} MB of text. Save the sheet as CSV.`,
    );
  const strings: string[] = [];
  for await (const item of elementsOf(part, "si")) strings.push(textIn(item));
  return strings;
}

async function readFormats(part: ArchiveEntry | undefined): Promise<NumberFormat[]> {
  const lists = new Map<string, Element["attributes"][]>();
  for await (const { name, children } of elementsOf(part, "numFmts", "cellXfs")) {
    lists.set(
      name,
      children.map(({ attributes }) => attributes),
    );
  }
  const codes = new Map(lists.get("numFmts")?.map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  return (lists.get("cellXfs") ?? []).map(({ numFmtId }) =>
    numberFormat(Number(numFmtId), codes.get(numFmtId)),
  );
}

export async function readWorkbook({ entries }: Zip): Promise<Workbook> {
  const parts: { id?: string; kind: string; path: string }[] = [];
  for await (const { attributes } of elementsOf(entries.get("xl/_rels/workbook.xml.rels"), "Relationship")) {
    const { Id: id, Type = "", Target = "" } = attributes;
    parts.push({ id, kind: posix.basename(Type), path: posix.resolve("/xl", Target).slice(1) });
  }
  const partOf = (kind: string): ArchiveEntry | undefined =>
    entries.get(parts.find((part) => part.kind === kind)?.path ?? `xl/${kind}.xml`);

  const sheets: Sheet[] = [];
  let is1904 = false;
  for await (const { name, attributes } of elementsOf(entries.get(WORKBOOK), "sheet", "workbookPr")) {
    is1904 ||= ["1", "true"].includes(attributes.date1904 ?? "");
    const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
    const path = name === "sheet" && parts.find((part) => part.id === id)?.path;
    if (path)
      sheets.push({ name: attributes.name ?? "", path, isHidden: /hidden/i.test(attributes.state ?? "") });
  }
  const formats = await readFormats(partOf("styles"));
  return { sheets, is1904, formats, strings: await readStrings(partOf("sharedStrings")) };
}
