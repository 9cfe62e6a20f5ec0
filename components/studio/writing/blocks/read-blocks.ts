import type { Mark, Node, Schema } from "@tiptap/pm/model";
import type { Block, InlineNode, ListBlock, TextNode } from "@/lib/client/model/values";

/** The editor's mark for each of Strapi's. */
export const MARKS = {
  bold: "bold",
  italic: "italic",
  underline: "underline",
  strikethrough: "strike",
  code: "code",
} as const;

/** The type promises Strapi's own nodes, but an import or a plugin may have stored any. */
function unknown(): never {
  throw new TypeError("The editor does not know this node.");
}

function text(node: TextNode, link: readonly Mark[], schema: Schema): Node[] {
  const { type, text: value, ...properties } = node;
  if (type !== "text") unknown();
  const isKnown = ([name, on]: [string, unknown]) => Object.hasOwn(MARKS, name) && on === true;
  const known = Object.entries(properties).filter(isKnown);
  const others = Object.entries(properties).filter((entry) => !isKnown(entry));
  const marks = [...link, ...known.map(([name]) => schema.mark(MARKS[name as keyof typeof MARKS]))];
  if (others.length > 0) marks.push(schema.mark("unknownStyle", { stored: Object.fromEntries(others) }));
  return value
    .split(/(\n)/)
    .filter(Boolean)
    .map((part) =>
      part === "\n" ? schema.node("hardBreak", null, undefined, marks) : schema.text(part, marks),
    );
}

function inline(children: InlineNode[], schema: Schema): Node[] {
  return children.flatMap((child) => {
    if (child.type !== "link") return text(child, [], schema);
    const link = schema.mark("link", { href: child.url, stored: child });
    return child.children.flatMap((part) => text(part, [link], schema));
  });
}

/** Strapi puts a nested list after an item; the editor puts it inside. */
function list(stored: ListBlock, schema: Schema): Node {
  const items: { stored: object | null; content: Node[] }[] = [];
  for (const child of stored.children) {
    if (child.type === "list-item") {
      items.push({
        stored: child,
        content: [schema.node("paragraph", null, inline(child.children, schema))],
      });
      continue;
    }
    if (child.type !== "list") unknown();
    if (items.length === 0) items.push({ stored: null, content: [schema.node("paragraph")] });
    items.at(-1)?.content.push(list(child, schema));
  }
  const content = items.map((item) => schema.node("listItem", { stored: item.stored }, item.content));
  return schema.node(stored.format === "ordered" ? "orderedList" : "bulletList", { stored }, content);
}

function known(stored: Block, schema: Schema): Node {
  if (stored.type === "list") return list(stored, schema);
  const content = inline(stored.children, schema);
  switch (stored.type) {
    case "paragraph":
      return schema.node("paragraph", { stored }, content);
    case "heading":
      return schema.node("heading", { stored, level: stored.level }, content);
    case "quote":
      return schema.node("blockquote", { stored }, schema.node("paragraph", null, content));
    case "code": {
      const code = content.map((node) => (node.isText ? node : schema.text("\n")));
      return schema.node("codeBlock", { stored, language: stored.language }, code);
    }
    case "image": {
      const { url, alternativeText } = stored.image;
      return schema.node("image", { stored, src: url, alt: alternativeText ?? "", file: stored.image });
    }
    default:
      return unknown();
  }
}

/** A block that does not fit the editor's schema is shown closed, and written back as it came. */
export function readBlock(stored: Block, schema: Schema): Node {
  try {
    return known(stored, schema);
  } catch {
    return schema.node("unknownBlock", { stored });
  }
}
