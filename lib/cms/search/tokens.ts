import type { SearchPhrases } from "../database/database";

// Scripts that put no space between words are indexed a character at a time, and searched as phrases.
const UNSPACED =
  "\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}";
const LETTER = "[\\p{L}\\p{N}]";
const VOICING = "\\uFF9E\\uFF9F";
const HANGUL_TAIL = "\\u1160-\\u11FF";
const TOKEN = new RegExp(
  `((?=${LETTER})[${UNSPACED}][\\p{M}${VOICING}${HANGUL_TAIL}]*)|(?:(?![${UNSPACED}])${LETTER}[\\p{M}\\u00AD]*)+`,
  "gu",
);
const TOKEN_LENGTH = 200;
const ASCII = /^[\0-\x7F]*$/;

// Accents of Latin, Greek and Cyrillic, Hebrew points and Arabic vowel marks. The vowel signs of Indic
// scripts and the voicing marks of kana are parts of letters, and stay.
const ACCENTS =
  /[\u0300-\u036F\u0483-\u0489\u0591-\u05C7\u0610-\u061A\u064B-\u065F\u0670\u1AB0-\u1AFF\u1DC0-\u1DFF\u20D0-\u20FF\uFE00-\uFE0F\uFE20-\uFE2F]|\u0640|[^\p{L}\p{N}\p{M}]/gu;

/** Letters that Unicode does not take apart. */
const plainLetters: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ð: "d",
  þ: "th",
  ħ: "h",
  ı: "i",
  ł: "l",
  ς: "σ",
};
const SPECIAL_LETTERS = new RegExp(`[${Object.keys(plainLetters).join("")}]`, "g");

function fold(word: string): string {
  if (ASCII.test(word)) return word.toLowerCase();
  return word
    .normalize("NFKD")
    .toLowerCase()
    .replace(ACCENTS, "")
    .replace(SPECIAL_LETTERS, (letter) => plainLetters[letter] ?? letter)
    .normalize("NFC");
}

// PostgreSQL refuses a word of more than 2 kB.
function clipped(word: string): string {
  return word.length > TOKEN_LENGTH ? [...word].slice(0, TOKEN_LENGTH).join("") : word;
}

export interface Token {
  /** Without case or accents. */
  text: string;
  start: number;
  end: number;
  unspaced: boolean;
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: word, 1: unspaced, index } of text.matchAll(TOKEN)) {
    const folded = clipped(fold(word));
    if (folded)
      tokens.push({ text: folded, start: index, end: index + word.length, unspaced: Boolean(unspaced) });
  }
  return tokens;
}

/** The tokens' text alone, for the index. */
export function wordsOf(text: string): string[] {
  if (ASCII.test(text))
    return (
      text
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.map(clipped) ?? []
    );
  return tokenize(text).map((token) => token.text);
}

/** Splits what someone typed into words. Punctuation, quotes and operators mean nothing. */
export function phrasesOf(query: string): SearchPhrases {
  const phrases: string[][] = [];
  let previous: Token | undefined;
  for (const token of tokenize(query)) {
    if (token.unspaced && previous?.unspaced && previous.end === token.start)
      phrases.at(-1)?.push(token.text);
    else phrases.push([token.text]);
    previous = token;
  }
  return phrases;
}
