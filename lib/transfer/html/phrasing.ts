import type { Element } from "hast";
import type { Handle, State } from "hast-util-to-mdast";
import type { PhrasingContent, RootContent } from "mdast";
import { attribute, tag } from "./tree";

const BLOCKS = /^(blockquote|code|heading|list|listItem|paragraph|table|thematicBreak)$/;

type Mark = "emphasis" | "strong" | "delete";

function isPhrasing(node: RootContent): node is PhrasingContent {
  return !BLOCKS.test(node.type);
}

/** Marks a tag that stands within a line: the converter would otherwise give it a block of its own. */
export function inlineHtml(value: string): PhrasingContent {
  return { type: "html", value, data: { hName: "span" } };
}

function isGap(node: PhrasingContent | undefined): boolean {
  return node?.type === "break" || (node?.type === "text" && node.value.trim() === "");
}

/** Parts the words from the spaces and line breaks around them. */
export function splitEdges(
  nodes: PhrasingContent[],
): Record<"before" | "words" | "after", PhrasingContent[]> {
  const pieces = nodes.flatMap((node): PhrasingContent[] => {
    if (node.type !== "text") return [node];
    const words = node.value.trim();
    const start = node.value.indexOf(words);
    const parts = [node.value.slice(0, start), words, node.value.slice(start + words.length)];
    return parts.filter(Boolean).map((value) => ({ type: "text", value }));
  });
  const start = pieces.findIndex((node) => !isGap(node));
  if (start === -1) return { before: pieces, words: [], after: [] };
  const end = pieces.findLastIndex((node) => !isGap(node)) + 1;
  return { before: pieces.slice(0, start), words: pieces.slice(start, end), after: pieces.slice(end) };
}

function withoutMark(type: Mark, nodes: PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node) => {
    if (!("children" in node)) return [node];
    const children = withoutMark(type, node.children);
    return node.type === type ? children : [{ ...node, children }];
  });
}

/** Stars must touch the words that they mark, and do not nest in themselves. */
export function marked(type: Mark, nodes: PhrasingContent[]): PhrasingContent[] {
  const { before, words, after } = splitEdges(withoutMark(type, nodes));
  return words.length > 0 ? [...before, { type, children: words }, ...after] : before;
}

/** An element's content for a place that holds a single line, such as a heading or a cell. */
export function oneLine(state: State, node: Element, separator: PhrasingContent): PhrasingContent[] {
  function flatten(part: RootContent): PhrasingContent[] {
    if (part.type === "break") return [{ ...separator }];
    if (part.type === "code") return [{ type: "inlineCode", value: part.value }];
    const children = "children" in part ? part.children.flatMap(flatten) : undefined;
    if (!isPhrasing(part)) return children ?? [];
    return [children && "children" in part ? { ...part, children } : part];
  }
  const lines = state
    .toFlow(state.all(node))
    .map((block) =>
      (block.type === "paragraph" ? splitEdges(block.children).words : [block]).flatMap(flatten),
    )
    .filter((line) => line.length > 0);
  return lines.flatMap((line, index) => (index > 0 ? [{ ...separator }, ...line] : line));
}

export function mark(type: Mark): Handle {
  return (state, node) => {
    const children = state.all(node);
    if (children.every(isPhrasing)) return marked(type, children);
    return state
      .toFlow(children)
      .map((block) =>
        block.type === "paragraph" ? { ...block, children: marked(type, block.children) } : block,
      );
  };
}

/** For what Markdown has no spelling of, and the website shows. */
export function keepTag(name: string): Handle {
  return (state, node) => {
    const children = state.all(node);
    if (!children.every(isPhrasing) || children.every(isGap)) return children;
    const end = `</${name}>`;
    const start = tag(name, { title: attribute(node, "title") || undefined }).slice(0, -end.length);
    return [inlineHtml(start), ...children, inlineHtml(end)];
  };
}
