import { changesBetween, tokensOf, type Change } from "./token-diff";

/** Fewer tokens than this between two edits are the same only by chance. */
const SHORTEST_RUN = 4;
/** How far from an edit, in tokens, the author's spelling is given up on each attempt. */
const MARGINS = [0, 3, 12, 48];

/** Makes one change of those that have fewer than `distance` tokens between them. */
function coalesce(base: string[], changes: Change[], distance: number): Change[] {
  const joined: Change[] = [];
  for (const change of changes) {
    const last = joined.at(-1);
    if (!last || change.from - last.to >= distance) joined.push({ ...change });
    else
      Object.assign(last, {
        to: change.to,
        text: last.text + base.slice(last.to, change.from).join("") + change.text,
      });
  }
  return joined;
}

function apply(base: string[], changes: Change[]): string {
  let [text, at] = ["", 0];
  for (const change of changes.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    text += base.slice(at, change.from).join("") + change.text;
    at = change.to;
  }
  return text + base.slice(at).join("");
}

export type Respell = (edited: string) => Generator<string>;

/**
 * Markdown has many spellings for one meaning: `_this_` or `*this*`, wrapped lines, padded tables.
 * Given a block as its author spelled it and as we would (`plain`), this answers a function that
 * merges an edit of ours into theirs. It yields guesses, most faithful first, for the caller to check.
 */
export function respeller(authors: string, plain: string): Respell {
  const base = tokensOf(plain);
  const spelling = coalesce(base, changesBetween(base, tokensOf(authors)), 1);
  return function* (edited) {
    const edits = coalesce(base, changesBetween(base, tokensOf(edited)), SHORTEST_RUN);
    const tried = new Set([edited]);
    for (const margin of MARGINS) {
      const kept = spelling.filter(({ from, to }) =>
        edits.every((edit) => to <= edit.from - margin || from >= edit.to + margin),
      );
      // Text added just where the author has more (a closing `#`, an escape) may belong on either side of it.
      for (const guess of [apply(base, [...edits, ...kept]), apply(base, [...kept, ...edits])]) {
        if (!tried.has(guess)) yield guess;
        tried.add(guess);
      }
    }
  };
}
