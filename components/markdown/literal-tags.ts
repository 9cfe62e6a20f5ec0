import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import { allowedHtml } from "./allowed-html";

/** A tag such as `<path>` or the one in `List<String>`: no attributes, not ours, and never closed. */
function isPlaceholder(html: string, source: string): boolean {
  const name = /^<([\w-]+)>$/.exec(html)?.[1];
  return (
    name !== undefined && !allowedHtml.tagNames.includes(name.toLowerCase()) && !source.includes(`</${name}>`)
  );
}

/** Keeps as text what only looks like HTML, and would vanish as such: placeholders and `{{<shortcodes>}}`. */
export function remarkLiteralTags(): (tree: Root, file: { toString(): string }) => void {
  return (tree, file) =>
    visit(tree, "html", (node, index = 0, parent) => {
      const before = parent?.children[index - 1];
      const isShortcode = before?.type === "text" && before.value.endsWith("{{");
      if (isShortcode || isPlaceholder(node.value, String(file))) Object.assign(node, { type: "text" });
    });
}
