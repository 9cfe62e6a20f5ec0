import { withNewline, type Newline } from "./newlines";
import { parse, spanOf } from "./syntax";

interface Setting {
  /** What stood before the second block when it was read. */
  gap: string | null;
  newline: Newline;
  /** The first block is of a kind that a blank line always ends. */
  closed: boolean;
}

/** Markdown's only way to keep two lists, or a list and indented code, from becoming one. */
const DIVIDER = "\n\n<!-- -->\n\n";

function keepsApart(before: string, seam: string, after: string): boolean {
  // Two lines are enough to tell what a block is.
  const text = before + seam + after.split("\n", 2).join("\n");
  return parse(text)
    .children.map(spanOf)
    .every(([start, end]) => start >= before.length || end <= before.length + seam.length);
}

/** What to put between two blocks so that they are read as two, or undefined if nothing does that. */
export function seamBetween(
  before: string,
  after: string,
  { gap, newline, closed }: Setting,
): string | undefined {
  return [gap, newline + newline, withNewline(DIVIDER, newline)]
    .filter((seam) => seam !== null)
    .find((seam) => (closed && /\n\s*\n/.test(seam)) || keepsApart(before, seam, after));
}
