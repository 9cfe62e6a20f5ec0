export type Newline = "\n" | "\r\n";

/** The line ending that a text begins with, which new lines in it should share. */
export function newlineOf(text: string): Newline {
  return /\r?\n/.exec(text)?.[0] === "\r\n" ? "\r\n" : "\n";
}

export function withNewline(text: string, newline: Newline): string {
  return text.replace(/\r\n?|\n/g, newline);
}
