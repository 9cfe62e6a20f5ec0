import type { ScalarField } from "../../schema/model";
import { isDictionary, type Dictionary } from "../../values";

const MARKS = { bold: "**", italic: "*", underline: "__", strikethrough: "~~", code: "`" };

function markedText(leaf: Dictionary): string {
  return Object.entries(MARKS).reduce(
    (text, [name, mark]) => (leaf[name] ? mark + text + mark : text),
    String(leaf.text),
  );
}

/** Blocks in the manner of Markdown, so that a change of formatting shows as one of text. */
function blocksText(nodes: unknown, bullet = "", indent = ""): string {
  if (!Array.isArray(nodes)) return "";
  const textOf = (node: Dictionary): string => {
    if (node.type === "text") return markedText(node);
    if (node.type === "list") {
      const items = blocksText(
        node.children,
        node.format === "ordered" ? "1." : "-",
        bullet && `${indent}  `,
      );
      return bullet ? items : `${items}\n`;
    }
    const inner = blocksText(node.children);
    if (node.type === "link") return `[${inner}](${String(node.url)})`;
    if (node.type === "list-item") return `${indent}${bullet} ${inner}\n`;
    if (node.type === "heading") return `${"#".repeat(Number(node.level))} ${inner}\n\n`;
    if (node.type === "quote") return `> ${inner}\n\n`;
    if (node.type === "code") return `\`\`\`${String(node.language ?? "")}\n${inner}\n\`\`\`\n\n`;
    const image = isDictionary(node.image) ? node.image : null;
    return `${image ? `![${String(image.alternativeText ?? "")}](${String(image.url)})` : inner}\n\n`;
  };
  return nodes.filter(isDictionary).map(textOf).join("");
}

/** A stored value as the text that is compared. */
export function valueText({ type }: ScalarField, value: unknown): string {
  if (value === null || value === undefined) return "";
  if (type === "blocks" && Array.isArray(value)) return blocksText(value).trimEnd();
  return type === "json" || typeof value === "object" ? JSON.stringify(value, null, 2) : String(value);
}
