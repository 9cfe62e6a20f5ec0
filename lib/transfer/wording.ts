export function figure(count: number): string {
  return count.toLocaleString("en");
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}

/** Names come from the files, and must not be able to steer the terminal. */
export function printable(lines: string[]): string {
  return lines.map((line) => line.replace(/\p{Cc}/gu, "\uFFFD")).join("\n");
}

/** For a file that is not Unicode. */
export function guessedAs(encoding: string): string {
  return `It is not Unicode, and was read as ${encoding}. If letters look wrong, pass --encoding.`;
}

/** A command that can be pasted into a shell. */
export function commandLine(words: string[]): string {
  return words
    .map((word) => (/^[\w./:=,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(" ");
}
