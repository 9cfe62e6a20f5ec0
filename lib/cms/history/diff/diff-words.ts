import { diffArrays } from "diff";

export interface TextPart {
  text: string;
  change: "same" | "added" | "removed";
}

// Scripts that are written without spaces are compared letter by letter.
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const LETTER = String.raw`(?![${UNSPACED}])[\p{L}\p{N}\p{M}]`;
const WORDS = new RegExp(String.raw`(?:${LETTER})+(?:['’](?:${LETTER})+)*|\s+|[^][\p{M}]*`, "gu");
const LINES = /[^\n]*\n|[^\n]+/g;

/** The search takes time in the square of this. A passage that differs by more is shown as replaced. */
const MOST_EDITS = 1000;

function diffBy(token: RegExp, before: string, after: string): TextPart[] {
  const tokens = (text: string): string[] => text.match(token) ?? [];
  const changes = before && after && diffArrays(tokens(before), tokens(after), { maxEditLength: MOST_EDITS });
  if (!changes) {
    return [
      { text: before, change: "removed" },
      { text: after, change: "added" },
    ];
  }
  return changes.map(({ value, added, removed }) => ({
    text: value.join(""),
    change: added ? "added" : removed ? "removed" : "same",
  }));
}

/** Hands each run of changes to `replace` as one text before and one after. `bridges` may join two runs. */
function mapRuns(
  parts: TextPart[],
  bridges: (same: string) => boolean,
  replace: (before: string, after: string) => TextPart[],
): TextPart[] {
  const runs: TextPart[][] = [];
  let before = "";
  let after = "";
  for (const [index, part] of parts.entries()) {
    const isBridge = Boolean(before || after) && index < parts.length - 1 && bridges(part.text);
    if (part.change === "same" && !isBridge) {
      runs.push(replace(before, after), [part]);
      before = after = "";
      continue;
    }
    if (part.change !== "added") before += part.text;
    if (part.change !== "removed") after += part.text;
  }
  return [...runs, replace(before, after)].flat();
}

function joined(parts: TextPart[]): TextPart[] {
  const result: TextPart[] = [];
  for (const { text, change } of parts) {
    const last = result.at(-1);
    if (last?.change === change) last.text += text;
    else if (text) result.push({ text, change });
  }
  return result;
}

/** Finds the lines that differ, and then the words in them, so that a long text costs what its edits do. */
export function diffWords(before: string, after: string): TextPart[] {
  const byWord = mapRuns(
    diffBy(LINES, before, after),
    () => false,
    (old, current) => diffBy(WORDS, old, current),
  );
  // A rewritten phrase reads better whole than as words that take turns around their spaces.
  const byPhrase = mapRuns(
    joined(byWord),
    (same) => same === " ",
    (old, current) => [
      { text: old, change: "removed" },
      { text: current, change: "added" },
    ],
  );
  return joined(byPhrase);
}
