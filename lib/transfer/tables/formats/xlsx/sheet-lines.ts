import { openZip } from "../../../archive";
import { ImportError } from "../../../import-error";
import type { Line } from "../grid";
import { Unreadable } from "../table";
import { childOf, elementsOf, type Element } from "./elements";
import { formatted } from "./number-formats";
import { textIn, unescaped, type Sheet, type Workbook } from "./workbook";

const UNCALCULATED = new Unreadable(
  "holds a formula that was never calculated; open the workbook and save it",
);
const DAMAGED = new Unreadable("is damaged");

function valueOf(cell: Element, { strings, formats, is1904 }: Workbook): unknown {
  const { t: type = "n", s: style = "0" } = cell.attributes;
  const inline = childOf(cell, "is");
  if (inline) return textIn(inline);
  const stored = childOf(cell, "v")?.text;
  if (stored === undefined || (stored === "" && type !== "str"))
    return childOf(cell, "f") ? UNCALCULATED : "";
  if (type === "s") return strings[Number(stored)] ?? DAMAGED;
  if (type === "b") return stored === "1" || stored === "true";
  if (type === "e") return new Unreadable(`holds the error ${stored}`);
  if (type !== "n") return unescaped(stored);
  return Number.isFinite(Number(stored))
    ? formatted(Number(stored), formats[Number(style)], is1904)
    : DAMAGED;
}

/** Empty cells are left out of the file, so each that is there says where it stands: "C7". */
function columnOf({ attributes }: Element): number | undefined {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(attributes.r ?? "")?.[0];
  return letters
    ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

export async function* linesOfSheet(file: string, workbook: Workbook, sheet: Sheet): AsyncGenerator<Line> {
  const zip = await openZip(file);
  try {
    const part = zip.entries.get(sheet.path);
    if (!part) throw new ImportError(`The workbook is damaged: its sheet "${sheet.name}" is missing.`);
    let number = 0;
    for await (const row of elementsOf(part, "row")) {
      number = Number(row.attributes.r) || number + 1;
      const cells: unknown[] = [];
      let column = -1;
      for (const cell of row.children.filter(({ name }) => name === "c")) {
        column = columnOf(cell) ?? column + 1;
        const value = valueOf(cell, workbook);
        if (value !== "") cells[column] = value;
      }
      yield { number, cells };
    }
  } finally {
    zip.close();
  }
}
