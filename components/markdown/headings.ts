import type { Element, Root } from "hast";
import { toText } from "hast-util-to-text";
import { visit } from "unist-util-visit";

export function isHeading(node: Element): boolean {
  return /^h[1-6]$/.test(node.tagName);
}

function isBlank(heading: Element): boolean {
  return heading.children.every((child) => child.type === "text") && toText(heading).trim() === "";
}

/** Renumbers headings by their nesting: the outermost are `h2`, and no level is skipped. */
export function rehypeHeadingOrder(): (tree: Root) => void {
  return (tree) => {
    let openLevels: number[] = [];
    visit(tree, "element", (node, _index, parent) => {
      if (!isHeading(node)) return;
      if (isBlank(node)) {
        node.tagName = "div";
        return;
      }
      const titlesFootnotes = parent?.type === "element" && "dataFootnotes" in parent.properties;
      const level = titlesFootnotes ? 0 : Number(node.tagName[1]);
      openLevels = [...openLevels.filter((open) => open < level), level];
      node.tagName = `h${Math.min(openLevels.length + 1, 6)}`;
    });
  };
}
