import { toText } from "hast-util-to-text";
import { SKIP, visit } from "unist-util-visit";
import { toTree } from "./to-html";

const SUMMARY_LENGTH = 180;
/** Lists summarise a dozen articles at once, so only each one's opening is parsed. */
const OPENING_LENGTH = 1200;
const DEFINITION = /^ {0,3}\[[^\]\n]+\]:.*$/gm;
const ONLY_TEMPLATE_TAGS = /^(\{[{%][^{}]*[%}]\}\s*)+$/;
const NOT_PROSE = /^(h\d|pre|table|figure|section)$/;

function openingOf(source: string): string {
  const end = source.indexOf("\n", OPENING_LENGTH);
  if (end === -1) return source;
  // Without its definition, `[a link][1]` would keep its brackets.
  const definitions = source.slice(end).match(DEFINITION) ?? [];
  return [source.slice(0, end), ...definitions].join("\n\n");
}

function proseOf(source: string): string {
  const tree = toTree(source);
  visit(tree, "element", (node, index = 0, parent) => {
    // On one line, the items of a list would run into each other.
    const followsAnItem = parent?.children.slice(0, index).some(({ type }) => type === "element");
    if (node.tagName === "li" && followsAnItem) node.children.unshift({ type: "text", value: "· " });
    const isLeftOut =
      NOT_PROSE.test(node.tagName) ||
      "dataFootnoteRef" in node.properties ||
      (node.tagName === "p" && ONLY_TEMPLATE_TAGS.test(toText(node)));
    if (!isLeftOut) return;
    node.children = [];
    return SKIP;
  });
  return toText(tree).replace(/\s+/g, " ").trim();
}

/** Ends at a sentence if one ends late enough, else at a word, else (in scripts without spaces) anywhere. */
function shorten(text: string): string {
  if (text.length <= SUMMARY_LENGTH) return text;
  const head = text.slice(0, SUMMARY_LENGTH).replace(/\p{Surrogate}$/u, "");
  const sentences = /^.{70,}(?:[.!?](?= )|[。！？])/.exec(head)?.[0];
  return sentences ?? `${head.replace(/( ·|[,;:])? \S{0,30}$/, "")}…`;
}

/** The opening of a text as plain prose, for an article that has no excerpt. */
export function summarize(source: string): string {
  return shorten(proseOf(openingOf(source)));
}
