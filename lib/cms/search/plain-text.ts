import { textOfBlocks } from "../fields/blocks";
import type { ScalarField } from "../schema/model";

const CODE = /(^ {0,8}(?:`{3,}|~{3,})[^\n]*\n[^]*?(?:^ {0,8}(?:`{3,}|~{3,})|$(?![^]))|`[^`\n]{1,500}`)/m;

// Every repetition is bounded, so that no text can make this slow.
const markup: [RegExp, string][] = [
  [/!?\[([^[\]]{0,500})\](?:\((?:[^()\n]|\([^()\n]{0,200}\)){0,2000}\)|\[[^[\]\n]{0,100}\])/g, "$1"],
  [/^ {0,3}\[[^^\]\n][^\]\n]{0,100}\]:.*$/gm, ""],
  [/\[\^[^\]\n]{1,50}\]:?/g, ""],
  [/<\/?[a-z][a-z0-9-]{0,30}(?:\s[^<>]{0,2000})?\/?>/gi, " "],
  [/^[-=*_|: \t]{3,}$/gm, ""],
  [/^[ \t]{0,16}(?:(?:#{1,6}|>|[-*+]|\d{1,9}[.)])[ \t]){1,8}/gm, ""],
  [/(?=[*_~])(?:(?<![\\\p{L}\p{N}])[*_]{1,3}(?=\S)|(?<=[^\s\\])[*_]{1,3}(?![\p{L}\p{N}])|\*\*|~~)/gu, ""],
  [/(?<!\\)\|/g, " "],
  [/\\([!-/:-@[-`{-~])/g, "$1"],
];

const entities: Record<string, string> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  nbsp: " ",
  mdash: "—",
  ndash: "–",
};

function withoutMarkup(prose: string): string {
  return markup
    .reduce((text, [pattern, kept]) => text.replace(pattern, kept), prose)
    .replace(/&(amp|lt|gt|quot|nbsp|mdash|ndash);/g, (entity, name: string) => entities[name] ?? entity);
}

function withoutFences(code: string): string {
  return code.includes("\n") ? code.replace(/^ *(`{3,}|~{3,}).*$/gm, " ") : code.slice(1, -1);
}

/** What a reader sees of some Markdown. It runs on every write, so it trades a full parse for speed. */
function textOfMarkdown(markdown: string): string {
  return markdown
    .split(CODE)
    .map((part, index) => (index % 2 === 0 ? withoutMarkup(part) : withoutFences(part)))
    .join("");
}

export function plainText({ type }: ScalarField, value: unknown): string {
  if (type === "blocks") return textOfBlocks(value);
  if (typeof value !== "string") return "";
  return type === "richtext" ? textOfMarkdown(value) : value;
}
