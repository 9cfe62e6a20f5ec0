import type { Omission } from "../../source";

/** A number in a workbook, with what its cell's format adds to it. */
export class Figure {
  constructor(
    readonly value: number,
    /** As a text field should hold it: with the leading zeros that the format shows. */
    readonly text: string,
    readonly currency?: string,
  ) {}
}

/** A cell whose value the file does not hold. */
export class Unreadable {
  /** `reason` completes "The cell …". */
  constructor(readonly reason: string) {}
}

export interface Row {
  /** Where the person finds it: "row 7". */
  origin: string;
  /** By column name. Each is text, a `Figure`, an `Unreadable`, or any value of JSON. */
  cells: Map<string, unknown>;
  /** Why it cannot be imported. */
  fault?: string;
  /** Why it is no entry at all. */
  aside?: string;
}

export interface Table {
  /** Such as "CSV". */
  format: string;
  /** The header's names. JSON has no header. */
  columns?: string[];
  /** The format suggests a decimal point: it is JSON, or commas part its cells. */
  favoursPoint?: boolean;
  /** The encoding, if it had to be guessed. */
  guessed?: string;
  /** Parts of the file that are not read. */
  skipped: Omission[];
  /** Reads from the start each time. */
  rows(): AsyncGenerator<Row>;
}

/** What the caller hopes to find, by which a header, a separator, a sheet or a list is chosen. */
export interface Expectation {
  /** The collection's plural name. */
  name: string;
  knows(column: string): boolean;
}

/** A name without its case, spacing, accents and punctuation. */
export function keyOf(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function isBlank(cell: unknown): boolean {
  return cell === undefined || cell === null || (typeof cell === "string" && cell.trim() === "");
}

/** A cell as the person would see it. */
export function textOf(cell: unknown): string {
  if (cell instanceof Figure) return cell.text;
  if (cell === undefined || cell === null || cell instanceof Unreadable) return "";
  return typeof cell === "object" ? JSON.stringify(cell) : String(cell).trim();
}

/** A cell, short enough for a message. */
export function quoted(cell: unknown): string {
  const text = textOf(cell).replace(/[\s\p{Cc}]+/gu, " ");
  return `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;
}
