import type { Mark, Node } from "@tiptap/pm/model";
import type { Block, InlineNode, ListBlock, TextNode } from "@/lib/client/model/values";
import { perNode } from "../per-node";
import { MARKS, readBlock } from "./read-blocks";

const EMPTY: TextNode = { type: "text", text: "" };
const OUR_PROPERTIES = ["type", "children", "level", "format", "language", "image", "url"];

/** Whatever else was stored on the node that this one was read from. */
function extras({ attrs }: Node | Mark): object {
  return Object.fromEntries(
    Object.entries(attrs.stored ?? {}).filter(([name]) => !OUR_PROPERTIES.includes(name)),
  );
}

function markOf(node: Node, name: string): Mark | undefined {
  return node.marks.find(({ type }) => type.name === name);
}

function append(texts: InlineNode[], node: Node): void {
  const on = Object.entries(MARKS).flatMap(([name, mark]) => (markOf(node, mark) ? [[name, true]] : []));
  const style = { ...markOf(node, "unknownStyle")?.attrs.stored, ...Object.fromEntries(on) };
  const [last, text] = [texts.at(-1), node.text ?? "\n"];
  const isAlike =
    last?.type === "text" && JSON.stringify({ ...last, text: "" }) === JSON.stringify({ ...EMPTY, ...style });
  if (isAlike) last.text += text;
  else texts.push({ ...EMPTY, text, ...style });
}

/** Strapi's editor expects a text, if only an empty one, at both ends and between two links. */
function inline(nodes: readonly Node[]): InlineNode[] {
  const children: InlineNode[] = [];
  nodes.forEach((node, index) => {
    const link = markOf(node, "link");
    if (link && !link.isInSet(nodes[index - 1]?.marks ?? [])) {
      if (children.at(-1)?.type !== "text") children.push({ ...EMPTY });
      children.push({ type: "link", url: link.attrs.href, children: [], ...extras(link) });
    }
    const last = children.at(-1);
    append(link && last?.type === "link" ? last.children : children, node);
  });
  return children.at(-1)?.type === "text" ? children : [...children, { ...EMPTY }];
}

function list(node: Node, depth: number): ListBlock {
  const children = node.children.flatMap((item): ListBlock["children"] => {
    const [line, ...lists] = item.children;
    const nested = lists.map((inner) => list(inner, depth + 1));
    const onlyHoldsLists = !item.attrs.stored && !line?.childCount && nested.length > 0;
    if (onlyHoldsLists) return nested;
    return [{ type: "list-item", children: inline(line?.children ?? []), ...extras(item) }, ...nested];
  });
  const format = node.type.name === "orderedList" ? "ordered" : "unordered";
  return { type: "list", format, children, ...extras(node), ...(depth > 0 && { indentLevel: depth }) };
}

function afresh(node: Node): Block {
  const { level, language, file, src, alt, stored } = node.attrs;
  switch (node.type.name) {
    case "paragraph":
      return { type: "paragraph", children: inline(node.children), ...extras(node) };
    case "heading":
      return { type: "heading", level, children: inline(node.children), ...extras(node) };
    case "codeBlock":
      return {
        type: "code",
        ...(language && { language }),
        children: inline(node.children),
        ...extras(node),
      };
    case "blockquote": {
      const lineBreak = node.type.schema.node("hardBreak");
      const lines = node.children.flatMap((line) => [lineBreak, ...line.children]).slice(1);
      return { type: "quote", children: inline(lines), ...extras(node) };
    }
    case "image": {
      const image = { ...file, url: src, alternativeText: alt };
      return { type: "image", image, children: stored?.children ?? inline([]), ...extras(node) };
    }
    case "unknownBlock":
      return stored;
    default:
      return list(node, 0);
  }
}

/** A block that still says what it said when it was read is written as the very same JSON. */
export const writeBlock: (node: Node) => Block = perNode((node) => {
  const { stored } = node.attrs;
  const block = afresh(node);
  const isUnchanged =
    stored && JSON.stringify(block) === JSON.stringify(afresh(readBlock(stored, node.type.schema)));
  return isUnchanged ? stored : block;
});
