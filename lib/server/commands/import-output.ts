import { once } from "node:events";
import { LISTS, type Progress, type Report } from "@/lib/transfer";

/** A terminal gets one line that changes; a log gets a new line now and then. */
export function progressLine(): { show(progress: Progress): void; end(): void } {
  const { isTTY } = process.stderr;
  let shownAt = performance.now();
  return {
    show({ items, share, isFirstPass }) {
      if (performance.now() - shownAt < (isTTY ? 100 : 2000)) return;
      shownAt = performance.now();
      const text = `${items.toLocaleString("en")} items${isFirstPass ? " read" : ""}${share === null ? "" : `, ${Math.floor(share * 100)}%`}`;
      process.stderr.write(isTTY ? `\r\x1b[K${text}` : `${text}\n`);
    },
    end: () => void (isTTY && process.stderr.write("\r\x1b[K")),
  };
}

/** A report holds only the first lines of each list. This keeps them all, as text, which takes little room. */
export class WholeReport {
  private readonly lines = new Map(LISTS.map((list) => [list, [] as string[]]));

  add = (list: (typeof LISTS)[number], line: object): void =>
    void this.lines.get(list)?.push(JSON.stringify(line));

  async print(report: Report, failure: string | null): Promise<void> {
    for (const text of this.pieces(report, failure))
      if (!process.stdout.write(text)) await once(process.stdout, "drain");
  }

  private *pieces(report: Report, failure: string | null): Iterable<string> {
    const summary = { ...report, ...Object.fromEntries(LISTS.map((list) => [list, undefined])), failure };
    yield JSON.stringify(summary, null, 2).replace(/\n}$/, "");
    for (const [list, lines] of this.lines) {
      yield `,\n  "${list}": [`;
      for (const [index, line] of lines.entries()) yield `${index > 0 ? "," : ""}\n    ${line}`;
      yield lines.length > 0 ? "\n  ]" : "]";
    }
    yield "\n}\n";
  }
}
