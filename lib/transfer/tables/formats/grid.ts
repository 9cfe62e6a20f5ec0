import { withoutFormulaGuard, withPlainLines } from "@/lib/cms";
import { isBlank, quoted, textOf, type Expectation, type Row, type Table } from "./table";

/** A row of a sheet, before any is known to be the header. */
export interface Line {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: unknown[];
  fault?: string;
  /** Nothing from here on can be read. It matters only if this reading of the file is chosen. */
  failure?: Error;
  /** The file stops in it, with no line ending. */
  isUnended?: boolean;
}

export interface Grid {
  /** Whether separators part its cells, so that one too many moves every cell after it. */
  isDelimited: boolean;
  lines(): AsyncGenerator<Line>;
}

export interface Header {
  grid: Grid;
  line: Line;
  above: Line[];
  /** How many of its names are expected ones. */
  score: number;
}

const MOST_LINES_ABOVE = 30;
const TOTAL = /^(grand |sub)?(totals?|totale|totaal|sum|summe|gesamt)\s*:?$/i;

const filledCells = ({ cells }: Line): unknown[] => cells.filter((cell) => !isBlank(cell));

/** With nothing expected in any, the fullest line is the likeliest, and its names can be shown. */
function better(first: Header | undefined, second: Header): Header {
  if (!first) return second;
  const byWidth = first.score === 0 ? filledCells(second.line).length - filledCells(first.line).length : 0;
  return (second.score - first.score || byWidth) > 0 ? second : first;
}

/** The first line that holds the most expected names, in any of these readings of a file. Undefined if all are empty. */
export async function findHeader(grids: Grid[], { knows }: Expectation): Promise<Header | undefined> {
  let best: Header | undefined;
  for (const grid of grids) {
    const above: Line[] = [];
    for await (const line of grid.lines()) {
      const names = new Set(filledCells(line).map(textOf));
      if (names.size === 0) continue;
      const score = [...names].filter((name) => name.length < 200 && knows(name)).length;
      best = better(best, { grid, line, above: [...above], score });
      if (above.push(line) > MOST_LINES_ABOVE) break;
    }
  }
  return best;
}

function letterOf(index: number): string {
  return (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

/** A column with no name, or with another's, is told apart by its letter. */
function namesOf({ cells }: Line): string[] {
  const seen = new Set<string>();
  return Array.from(cells, (cell, index) => {
    const name = textOf(cell);
    if (name === "") return `column ${letterOf(index)}`;
    if (seen.has(name)) return `column ${letterOf(index)}, a second ${name}`;
    seen.add(name);
    return name;
  });
}

function faultOf(line: Line, { grid, line: header }: Header): string | undefined {
  if (line.fault || !grid.isDelimited) return line.fault;
  const [width, expected] = [line.cells.length, header.cells.length];
  if (line.isUnended && width < expected)
    return `The file is cut off: it stops in this row, after ${width} of ${expected} cells.`;
  if (line.cells.slice(expected).every(isBlank)) return undefined;
  return `It has ${width} cells, but the header has ${expected}. Put quotation marks around a value that holds the separator.`;
}

function asideOf(line: Line, header: Header, isLast: boolean): string | undefined {
  if (header.line.cells.every((name, index) => textOf(name) === textOf(line.cells[index])))
    return "It repeats the header.";
  if (!isLast) return undefined;
  const [label = "", ...figures] = filledCells(line).map(textOf);
  if (label === "```") return "It closes a block of code.";
  const isTotal = TOTAL.test(label) && figures.length > 0 && figures.every((text) => !/\p{L}{4}/u.test(text));
  return isTotal ? "It is a row of totals." : undefined;
}

/** Padding means nothing, but in a text of several lines it may: Markdown indents its code. */
function plain(cell: unknown): unknown {
  if (typeof cell !== "string") return cell;
  return withoutFormulaGuard(/[\r\n]/.test(cell) ? withPlainLines(cell) : cell.trim());
}

async function* rowsBelow(header: Header, names: string[]): AsyncGenerator<Row> {
  const rowOf = (line: Line, isLast: boolean): Row => {
    const cells = new Map(names.map((name, index) => [name, plain(line.cells[index] ?? "")]));
    line.cells.forEach((cell, index) => {
      if (index >= names.length) cells.set(`column ${letterOf(index)}`, cell);
    });
    const [aside, fault] = [asideOf(line, header, isLast), faultOf(line, header)];
    return { origin: `row ${line.number}`, cells, ...(aside ? { aside } : { fault }) };
  };
  let held: Line | undefined;
  for await (const line of header.grid.lines()) {
    if (line.failure) throw line.failure;
    if (line.number <= header.line.number || (!line.fault && line.cells.every(isBlank))) continue;
    if (held) yield rowOf(held, false);
    held = line;
  }
  if (held) yield rowOf(held, true);
}

export function tableBelow(header: Header, format: string): Table {
  const columns = namesOf(header.line);
  const skipped = header.above.map((line) => ({
    origin: `row ${line.number}`,
    reason: `It stands above the header: ${quoted(filledCells(line).map(textOf).join(" "))}.`,
  }));
  return { format, columns, skipped, rows: () => rowsBelow(header, columns) };
}
