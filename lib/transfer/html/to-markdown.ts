import type { Root as HtmlRoot } from "hast";
import { defaultHandlers, toMdast, type Handle } from "hast-util-to-mdast";
import { toText } from "hast-util-to-text";
import type { Paragraph, Parent, PhrasingContent, Root, RootContent } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { toMarkdown, type Options } from "mdast-util-to-markdown";
import { ANCHOR, findFootnotes, keepAnchors, NOTE, NOTE_MARK } from "./anchors";
import { blockOfCode, code } from "./code";
import { figure } from "./figures";
import { inlineHtml, keepTag, mark, marked, oneLine, splitEdges } from "./phrasing";
import { simplify } from "./simplify";
import { cell, table } from "./tables";
import { attribute, escapeHtml, parseHtml, tag } from "./tree";

const STYLE: Options = {
  bullet: "-",
  rule: "-",
  extensions: [gfmToMarkdown({ tablePipeAlign: false })],
};

const flow: Handle = (state, node) => state.toFlow(state.all(node));

const heading: Handle = (state, node) => {
  const children = oneLine(state, node, { type: "text", value: " " });
  const { depth } = defaultHandlers.h1(state, { ...node, children: [] });
  return children.length > 0 ? { type: "heading", depth, children } : undefined;
};

const term: Handle = (state, node) => ({
  type: "paragraph",
  children: marked("strong", oneLine(state, node, { type: "text", value: " " })),
});

const details: Handle = (state, node) => {
  const summary = node.children.find((child) => child.type === "element" && child.tagName === "summary");
  const label = tag("summary", {}, summary ? escapeHtml(toText(summary)) : "Details");
  const body = state.toFlow(
    state.all({ ...node, children: node.children.filter((child) => child !== summary) }),
  );
  return [{ type: "html", value: `<details>\n${label}` }, ...body, { type: "html", value: "</details>" }];
};

const link: Handle = (state, node) => {
  const result = defaultHandlers.a(state, node);
  const { before, words, after } = splitEdges(result.children);
  return words.length > 0 ? [...before, { ...result, children: words }, ...after] : before;
};

/** Each handler, after the names of the elements that it converts. */
const HANDLERS: Record<string, Handle> = {
  "p dl dd": flow,
  "h1 h2 h3 h4 h5 h6": heading,
  dt: term,
  details,
  figure,
  table,
  "td th": cell,
  a: link,
  "strong b": mark("strong"),
  "em i cite var dfn": mark("emphasis"),
  "del s strike": mark("delete"),
  ...Object.fromEntries(
    ["sub", "sup", "kbd", "mark", "ins", "u", "abbr"].map((name) => [name, keepTag(name)]),
  ),
  acronym: keepTag("abbr"),
  pre: (_state, node) => blockOfCode(node),
  code: (_state, node) => code(node),
  "audio video": (_state, { tagName, properties }) => inlineHtml(tag(tagName, properties)),
  "wbr base": () => undefined,
  [ANCHOR]: (_state, { properties }) => inlineHtml(tag("a", properties)),
  [NOTE_MARK]: (_state, node) => ({ type: "footnoteReference", identifier: attribute(node, "label") }),
  [NOTE]: (state, node) => ({
    type: "footnoteDefinition",
    identifier: attribute(node, "label"),
    children: state.toFlow(state.all(node)),
  }),
};

const handlers = Object.fromEntries(
  Object.entries(HANDLERS).flatMap(([names, handle]) => names.split(" ").map((name) => [name, handle])),
);

/** Two line breaks in a row were meant as a new paragraph, and an empty paragraph as space. */
function paragraphsOf({ children }: Paragraph): Paragraph[] {
  const lines: PhrasingContent[][] = [[]];
  for (const node of children) {
    if (node.type === "break") lines.push([]);
    else lines.at(-1)?.push(node);
  }
  const paragraphs: PhrasingContent[][] = [[]];
  for (const { words } of lines.map(splitEdges)) {
    const open = paragraphs.at(-1) ?? [];
    if (words.length === 0) paragraphs.push([]);
    else if (open.length > 0) open.push({ type: "break" });
    for (const node of words) append(open, node);
  }
  return paragraphs
    .filter((nodes) => nodes.length > 0)
    .map((nodes) => ({ type: "paragraph", children: nodes }));
}

/** What needs an escape is decided within one text, so neighbouring texts must be one. */
function append(nodes: PhrasingContent[], node: PhrasingContent): void {
  const last = nodes.at(-1);
  if (last?.type === "text" && node.type === "text") last.value += node.value;
  else nodes.push(node);
}

/** A list within an item is no reason for empty lines between all the items. */
function tighten(node: RootContent): void {
  if (node.type === "list") node.spread = node.children.some(({ spread }) => spread);
  if (node.type !== "listItem") return;
  // Only a list that starts at 1, and with some text, may follow a paragraph directly.
  node.spread = node.children
    .slice(1)
    .some((part) => part.type !== "list" || (part.start ?? 1) !== 1 || !part.children[0]?.children.length);
}

function tidy(parent: Parent): void {
  parent.children = parent.children.flatMap((node): RootContent[] => {
    if (node.type === "paragraph") return paragraphsOf(node);
    if (node.type === "code" && node.value === "") return [];
    if (!("children" in node) || !/^(blockquote|list|listItem|footnoteDefinition)$/.test(node.type))
      return [node];
    tidy(node);
    tighten(node);
    return node.children.length > 0 || node.type === "listItem" ? [node] : [];
  });
}

/** Writes a simplified tree as GitHub's Markdown. */
export function writeMarkdown(tree: HtmlRoot): string {
  findFootnotes(tree);
  keepAnchors(tree);
  const root = toMdast(tree, {
    document: true,
    handlers,
    nodeHandlers: { comment: () => undefined },
    quotes: ["“”", "‘’"],
  }) as Root;
  tidy(root);
  return toMarkdown(root, STYLE).trimEnd();
}

/** For HTML whose links and files need no attention. */
export function htmlToMarkdown(html: string): string {
  const tree = parseHtml(html);
  simplify(tree);
  return writeMarkdown(tree);
}
