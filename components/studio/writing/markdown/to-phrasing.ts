import type { Mark, Node } from "@tiptap/pm/model";
import type { PhrasingContent } from "mdast";

const EMPHASIS = { bold: "strong", italic: "emphasis", strike: "delete" } as const;

function hasMark(node: Node, name: string): boolean {
  return node.marks.some(({ type }) => type.name === name);
}

function referenceTo(label: string) {
  return { label, identifier: label, referenceType: "full" } as const;
}

function leafOf(node: Node): PhrasingContent {
  const { src, alt, title, reference, label } = node.attrs;
  if (node.type.name === "hardBreak") return { type: "break" };
  if (node.type.name === "footnoteReference") return { type: "footnoteReference", identifier: label, label };
  if (node.type.name === "image") {
    return reference
      ? { type: "imageReference", alt, ...referenceTo(reference) }
      : { type: "image", url: src, alt, title };
  }
  const type = hasMark(node, "rawInline") ? "html" : hasMark(node, "code") ? "inlineCode" : "text";
  return { type, value: node.text ?? "" };
}

/** Splits off the spaces and breaks at both ends: Markdown cannot begin or end emphasis, or a line, on them. */
function splitEdges(nodes: PhrasingContent[]): [PhrasingContent[], PhrasingContent[], PhrasingContent[]] {
  const pieces = nodes.flatMap((node): PhrasingContent[] => {
    if (node.type !== "text") return [node];
    return node.value.split(/(^ +|(?<! ) +$)/).flatMap((value) => (value ? [{ type: "text", value }] : []));
  });
  const isInk = (node: PhrasingContent) =>
    node.type !== "break" && !(node.type === "text" && /^ +$/.test(node.value));
  const start = Math.max(0, pieces.findIndex(isInk));
  const end = pieces.findLastIndex(isInk) + 1;
  return [pieces.slice(0, start), joinTexts(pieces.slice(start, end)), pieces.slice(end)];
}

/** What needs escaping depends on the characters around it, so neighbouring texts must be one. */
function joinTexts(nodes: PhrasingContent[]): PhrasingContent[] {
  const joined: PhrasingContent[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type === "text" && last?.type === "text") last.value += node.value;
    else joined.push({ ...node });
  }
  return joined;
}

function wrap({ type, attrs }: Mark, children: PhrasingContent[]): PhrasingContent[] {
  if (type.name === "link") {
    if (attrs.reference) return [{ type: "linkReference", children, ...referenceTo(attrs.reference) }];
    return [{ type: "link", url: attrs.href ?? "", title: attrs.title, children }];
  }
  const [before, inner, after] = splitEdges(children);
  if (inner.length === 0) return children;
  return [...before, { type: EMPHASIS[type.name as keyof typeof EMPHASIS], children: inner }, ...after];
}

/** How many of `nodes` the mark covers, stopping short rather than cutting a link in two. */
function reachOf(mark: Mark, nodes: readonly Node[], open: readonly Mark[]): number {
  const linkAt = (index: number) =>
    nodes[index]?.marks.find((m) => m.type.name === "link" && !m.isInSet(open));
  let reach = nodes.findIndex((node) => !mark.isInSet(node.marks));
  if (reach === -1) return nodes.length;
  while (reach > 0 && linkAt(reach)?.isInSet(nodes[reach - 1]?.marks ?? [])) reach--;
  return reach;
}

/** The editor lists marks on each piece of text; Markdown nests them. The one that reaches furthest goes outside. */
function nest(nodes: readonly Node[], open: readonly Mark[]): PhrasingContent[] {
  const nested: PhrasingContent[] = [];
  for (let rest = nodes; rest[0];) {
    const [outer] = rest[0].marks
      .filter((mark) => (mark.type.name === "link" || mark.type.name in EMPHASIS) && !mark.isInSet(open))
      .map((mark) => ({ mark, reach: reachOf(mark, rest, open) }))
      .sort((a, b) => b.reach - a.reach);
    if (outer) nested.push(...wrap(outer.mark, nest(rest.slice(0, outer.reach), [...open, outer.mark])));
    else nested.push(leafOf(rest[0]));
    rest = rest.slice(outer?.reach ?? 1);
  }
  return joinTexts(nested);
}

export function toPhrasing(textblock: Node): PhrasingContent[] {
  return splitEdges(nest(textblock.children, []))[1];
}
