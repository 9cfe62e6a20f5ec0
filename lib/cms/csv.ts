/** Excel reads a file without this byte-order mark in the machine's own code page. */
export const CSV_START = "\uFEFF";

/** Apostrophes in front count too, so that taking one off always gives back the text that was written. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. A number is left as one. */
function cell(value: unknown): string {
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  const text = String(value ?? "");
  return text && `"${FORMULA.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

export function csvLine(values: readonly unknown[]): string {
  return `${values.map(cell).join(",")}\r\n`;
}

export function withoutFormulaGuard(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
