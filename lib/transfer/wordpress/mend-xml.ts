interface Piece {
  text: string;
  /** The line of the file on which it begins. */
  line: number;
}

const ROOT = /<rss[\s>]/;
const CONTROL_CHARACTERS = /[^\t\n\r\x20-\uFFFD]/g;
const CDATA_OR_BARE_AMPERSAND = /<!\[CDATA\[|\]\]>|&(?!#?\w+;)/g;

/** The text in runs that end with a `>`, so that no tag or entity is split between two. */
async function* runsOf(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let held = "";
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(">") + 1;
    if (end > 0) yield (held + chunk.slice(0, end)).replace(/\r{1,2}\n|\r/g, "\n");
    held = (end > 0 ? "" : held) + chunk.slice(end);
  }
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/**
 * WordPress writes its XML by joining strings, so real exports hold control characters, bare ampersands and, ahead
 * of it all, PHP's warnings. This mends those, and drops any DTD. A piece ends wherever an item does.
 */
export async function* mendXml(chunks: AsyncIterable<string>): AsyncGenerator<Piece> {
  let [line, hasBegun, isCdata] = [1, false, false];
  function mend(token: string): string {
    if (token === "&") return isCdata ? token : "&amp;";
    isCdata = token !== "]]>";
    return token;
  }
  for await (const run of runsOf(chunks)) {
    const start: number = hasBegun ? 0 : run.search(ROOT);
    hasBegun = start !== -1;
    line += countLines(hasBegun ? run.slice(0, start) : run);
    if (!hasBegun) continue;
    const mended = run.slice(start).replace(CONTROL_CHARACTERS, "").replace(CDATA_OR_BARE_AMPERSAND, mend);
    const texts = mended.split("</item>");
    for (const [index, text] of texts.entries()) {
      yield { text: index < texts.length - 1 ? `${text}</item>` : text, line };
      line += countLines(text);
    }
  }
}
