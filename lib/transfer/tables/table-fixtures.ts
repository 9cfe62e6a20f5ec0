import { join } from "node:path";
import type { Context } from "@/lib/cms";
import { importPath, type ImportOptions } from "..";
import { zipOf } from "../archive/zip-fixture";
import { writeBlog, type Files } from "../blog-fixtures";
import type { Report } from "../report";

/** Imports the first of these files. The others lie beside it. */
export async function importFile(ctx: Context, files: Files, options: ImportOptions = {}): Promise<Report> {
  return importPath(ctx, join(await writeBlog(files), Object.keys(files)[0] ?? ""), options);
}

export function refusals({ refused }: Report): string[] {
  return refused.map(({ origin, reason }) => `${origin}: ${reason}`).sort();
}

/** The parts of a workbook, from each sheet's rows in XML. Style 1 is a date, 2 euros, and 3 five digits. */
export function workbookParts(
  sheets: Record<string, string>,
  strings: string[] = [],
): Record<string, string> {
  const names = Object.keys(sheets);
  const each = (xml: (name: string, index: number) => string): string => names.map(xml).join("");
  return {
    "xl/workbook.xml": `<workbook><sheets>${each((name, n) => `<sheet name="${name}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="x/worksheet" Target="s${n}.xml"/>`)}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.00 [$€-407]"/><numFmt numFmtId="165" formatCode="00000"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, n) => [
        `xl/s${n}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export const workbookOf: (...parts: Parameters<typeof workbookParts>) => Buffer = (...parts) =>
  zipOf(workbookParts(...parts));

/** A sheet's row. A cell that begins with `<` is XML already. */
export function sheetRow(...cells: string[]): string {
  return `<row>${cells.map((cell) => (cell.startsWith("<") ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`)).join("")}</row>`;
}
