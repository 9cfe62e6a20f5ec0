import { z } from "zod";
import { escapeHtml, tag } from "../../html/tree";
import { cardToHtml } from "./cards";

const nodeSchema = z.looseObject({
  type: z.string().default("root"),
  // A paragraph's `format` is its alignment, which is of no use here.
  format: z.number().catch(0),
  start: z.coerce.number().catch(1),
  tag: z
    .string()
    .regex(/^h[1-6]$/)
    .catch("h2"),
  get children() {
    return z.array(nodeSchema).optional();
  },
});

export const lexicalSchema = z.object({ root: nodeSchema });

type LexicalNode = z.infer<typeof nodeSchema>;

/** A text's `format` has one bit for each, from the lowest up. */
const FORMATS = ["strong", "em", "s", "u", "code", "sub", "sup", "mark"];

const CONTAINERS: Record<string, string> = {
  paragraph: "p",
  quote: "blockquote",
  aside: "blockquote",
  listitem: "li",
};

function formatted({ text, format }: LexicalNode): string {
  const names = FORMATS.filter((_name, bit) => format & (1 << bit));
  // Code is innermost, since it can hold no emphasis.
  const ordered = names.toSorted((a, b) => Number(b === "code") - Number(a === "code"));
  return ordered.reduce((html, name) => tag(name, {}, html), escapeHtml(String(text)));
}

/** The HTML of a text from the editor of Ghost 5 and 6. */
export function lexicalToHtml(node: LexicalNode, report: (message: string) => void): string {
  const type = node.type.replace(/^extended-/, "");
  if (type === "linebreak") return "<br>";
  if (typeof node.text === "string") return formatted(node);
  if (!node.children) return cardToHtml(type, node, report);

  const inner = node.children.map((child) => lexicalToHtml(child, report)).join("");
  if (type === "heading") return tag(node.tag, {}, inner);
  if (typeof node.url === "string") return tag("a", { href: node.url }, inner);
  if (type === "list") {
    // A nested list is an item of its own there, and part of the item before it here.
    const items = inner.replace(/<\/li><li>(?=<[ou]l[ >])/g, "");
    return node.listType === "number" ? tag("ol", { start: node.start || 1 }, items) : tag("ul", {}, items);
  }
  return Object.hasOwn(CONTAINERS, type) ? tag(String(CONTAINERS[type]), {}, inner) : inner;
}
