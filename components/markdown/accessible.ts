import type { Element, ElementContent, Root } from "hast";
import { visit } from "unist-util-visit";

/** Whether a screen reader has anything to say for this node. */
function isSpoken(node: ElementContent): boolean {
  if (node.type === "text") return node.value.trim() !== "";
  return node.type === "element" && (Boolean(node.properties.alt) || node.children.some(isSpoken));
}

function scrollable(label: string): Element["properties"] {
  return { tabIndex: 0, role: "group", ariaLabel: label };
}

const repairs: Record<string, (node: Element) => void> = {
  a(node) {
    if (node.properties.href && !isSpoken(node)) node.properties.ariaLabel ??= String(node.properties.href);
  },
  img(node) {
    node.properties = { alt: "", ...node.properties, loading: "lazy" };
  },
  input(node) {
    node.properties.ariaLabel = node.properties.checked ? "Done" : "To do";
  },
  pre(node) {
    Object.assign(node.properties, scrollable("Code"));
  },
  th(node) {
    if (!isSpoken(node)) node.tagName = "td";
  },
};

/** Mends what Markdown cannot say: names for controls, and wide blocks that scroll by keyboard. */
export function rehypeAccessible(): (tree: Root) => void {
  return (tree) =>
    visit(tree, "element", (node, index, parent) => {
      repairs[node.tagName]?.(node);
      if (node.tagName === "table" && parent && index !== undefined) {
        const properties = { ...scrollable("Table"), className: ["table-scroller"] };
        parent.children[index] = { type: "element", tagName: "div", properties, children: [node] };
      }
    });
}
