import type { SearchPhrases } from "../database/database";
import { tokenize, type Token } from "./tokens";

const PASSAGE_LENGTH = 200;
const LEAD_IN = 50;

interface HighlightPart {
  text: string;
  match: boolean;
}

interface Match {
  start: number;
  end: number;
  phrase: number;
}

function matchesIn(tokens: readonly Token[], phrases: SearchPhrases): Match[] {
  const matches: Match[] = [];
  for (const [position, { start }] of tokens.entries()) {
    if (start < (matches.at(-1)?.end ?? 0)) continue;
    const phrase = phrases.findIndex((words, index) =>
      words.every((word, offset) => {
        const text = tokens[position + offset]?.text;
        const isPrefix = index === phrases.length - 1 && offset === words.length - 1;
        return isPrefix ? text?.startsWith(word) : text === word;
      }),
    );
    const last = tokens[position + (phrases[phrase]?.length ?? 0) - 1];
    if (phrase >= 0 && last) matches.push({ start, end: last.end, phrase });
  }
  return matches;
}

/** The first match that has the most of the other words close behind it. */
function bestStart(matches: readonly Match[]): number {
  let best = { start: 0, variety: 0 };
  for (const [index, { start }] of matches.entries()) {
    const near = matches
      .slice(index, index + 30)
      .filter(({ end }) => end <= start + PASSAGE_LENGTH - LEAD_IN);
    const variety = new Set(near.map(({ phrase }) => phrase)).size;
    if (variety > best.variety) best = { start, variety };
  }
  return best.start;
}

/** A passage of `source` around its matches, or null if it has none. */
export function highlight(source: string, phrases: SearchPhrases): HighlightPart[] | null {
  const text = source.replace(/\s+/g, " ").trim();
  const tokens = tokenize(text);
  const matches = matchesIn(tokens, phrases);
  if (matches.length === 0) return null;

  const earliest = Math.min(bestStart(matches) - LEAD_IN, text.length - PASSAGE_LENGTH);
  const from = earliest <= 0 ? 0 : (tokens.find(({ start }) => start >= earliest)?.start ?? 0);
  const latest = from + PASSAGE_LENGTH;
  const to =
    latest >= text.length ? text.length : (tokens.find(({ end }) => end >= latest)?.end ?? text.length);

  const parts: HighlightPart[] = [];
  let lead = from > 0 ? "…" : "";
  let cursor = from;
  for (const { start, end } of matches.filter((match) => match.start >= from && match.end <= to)) {
    parts.push(
      { text: lead + text.slice(cursor, start), match: false },
      { text: text.slice(start, end), match: true },
    );
    lead = "";
    cursor = end;
  }
  parts.push({ text: lead + text.slice(cursor, to) + (to < text.length ? "…" : ""), match: false });
  return parts.filter((part) => part.text !== "");
}
