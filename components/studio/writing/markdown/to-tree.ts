import type { Node } from "@tiptap/pm/model";
import { TableMap } from "@tiptap/pm/tables";
import type { BlockContent, DefinitionContent, List, PhrasingContent, Table } from "mdast";
import { toPhrasing } from "./to-phrasing";

type Block = BlockContent | DefinitionContent;

const BREAK: PhrasingContent = { type: "html", value: "<br>" };

/** A heading or a cell stays on one line, so its breaks are written as HTML. */
function onOneLine(nodes: PhrasingContent[]): PhrasingContent[] {
  return nodes.map((node) => {
    if (node.type === "break") return BREAK;
    return "children" in node ? { ...node, children: onOneLine(node.children) } : node;
  });
}

function cellContent(cell: Node | null): PhrasingContent[] {
  const lines = (cell?.children ?? []).map(toPhrasing).filter((line) => line.length > 0);
  return onOneLine(lines.flatMap((line, index) => (index === 0 ? line : [BREAK, ...line])));
}

function table(node: Node): Table {
  const { map, width, height } = TableMap.get(node);
  // Markdown has no merged cells: a pasted one fills its first place and leaves the others empty.
  const placed = new Set<number>();
  const cells = map.map((offset) => (placed.has(offset) || !placed.add(offset) ? null : node.nodeAt(offset)));
  return {
    type: "table",
    align: cells.slice(0, width).map((cell) => cell?.attrs.align ?? null),
    children: Array.from({ length: height }, (_, row) => ({
      type: "tableRow",
      children: cells
        .slice(row * width, (row + 1) * width)
        .map((cell) => ({ type: "tableCell", children: cellContent(cell) })),
    })),
  };
}

function list(node: Node): List {
  const items = node.children.map((item) => ({ checked: item.attrs.checked, children: childrenOf(item) }));
  // Other blocks could run into the line above them.
  const needsRoom = ({ type }: Block, index: number) => index > 0 && type !== "list" && type !== "code";
  const spread = node.attrs.loose || items.some(({ children }) => children.some(needsRoom));
  return {
    type: "list",
    ordered: node.type.name === "orderedList",
    start: node.attrs.start,
    spread,
    children: items.map((item) => ({ type: "listItem", spread, ...item })),
  };
}

function childrenOf(node: Node): Block[] {
  return node.children.flatMap((child) => toTree(child) ?? []);
}

/** Null for an empty paragraph, which Markdown cannot hold. */
export function toTree(node: Node): Block | null {
  const { level, language, meta, label } = node.attrs;
  switch (node.type.name) {
    case "paragraph": {
      const children = toPhrasing(node);
      return children.length > 0 ? { type: "paragraph", children } : null;
    }
    case "heading":
      return { type: "heading", depth: level, children: onOneLine(toPhrasing(node)) };
    case "horizontalRule":
      return { type: "thematicBreak" };
    case "codeBlock":
      return { type: "code", lang: language, meta, value: node.textContent };
    case "blockquote":
      return { type: "blockquote", children: childrenOf(node) };
    case "footnote":
      return { type: "footnoteDefinition", identifier: label, label, children: childrenOf(node) };
    case "bulletList":
    case "orderedList":
      return list(node);
    case "table":
      return table(node);
    default:
      return node.textContent.trim() ? { type: "html", value: node.textContent } : null;
  }
}
