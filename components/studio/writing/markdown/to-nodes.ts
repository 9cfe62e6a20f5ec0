import type { Mark, Node, Schema } from "@tiptap/pm/model";
import type { Definition, ListItem, PhrasingContent, RootContent, Table } from "mdast";
import { withNewline } from "./newlines";
import { spanOf, stringify } from "./syntax";

interface Reading {
  schema: Schema;
  definitions: ReadonlyMap<string, Definition>;
  inTable?: boolean;
}

const MARKS = { strong: "bold", emphasis: "italic", delete: "strike" };

/** A line break in the source of a paragraph is only a space on the page. */
function unwrapped(text: string): string {
  return withNewline(text, "\n").replaceAll("\n", " ");
}

function inline(node: PhrasingContent, marks: readonly Mark[], reading: Reading): Node[] {
  const { schema, definitions, inTable } = reading;
  const marked = (name: string, attrs?: object) => schema.mark(name, attrs).addToSet(marks);
  const text = (value: string, set = marks) => (value ? [schema.text(value, set)] : []);
  const leaf = (name: string, attrs?: object) => [schema.node(name, attrs, undefined, marks)];

  switch (node.type) {
    case "text":
      return text(unwrapped(node.value));
    case "templateTag":
      return text(inTable ? node.value.replaceAll("\\|", "|") : node.value);
    case "inlineCode":
      return text(unwrapped(node.value), marked("code"));
    case "html":
      if (inTable && node.value === "<br>") return leaf("hardBreak");
      return text(withNewline(node.value, "\n"), marked("rawInline"));
    case "break":
      return leaf("hardBreak");
    case "footnoteReference":
      return leaf("footnoteReference", { label: node.label });
    case "strong":
    case "emphasis":
    case "delete":
      return node.children.flatMap((child) => inline(child, marked(MARKS[node.type]), reading));
  }

  const { url, title } =
    "url" in node ? node : (definitions.get(node.identifier) ?? { url: "", title: null });
  const target = { title: title ?? null, reference: "url" in node ? null : node.label };
  if (!("children" in node)) return leaf("image", { ...target, src: url, alt: unwrapped(node.alt ?? "") });
  // A link with no text has nothing to carry its mark.
  if (node.children.length === 0) return text(stringify(node, {}), marked("rawInline"));
  return node.children.flatMap((child) => inline(child, marked("link", { ...target, href: url }), reading));
}

function textblock(name: string, children: PhrasingContent[], reading: Reading, attrs?: object): Node {
  const content = children.flatMap((child) => inline(child, [], reading));
  return reading.schema.node(name, attrs, content);
}

/** Markdown may leave a container empty, or begin an item with code; the editor needs a paragraph there. */
function container(name: string, children: RootContent[], reading: Reading, attrs?: object): Node {
  const content = children.map((child) => toNode(child, reading));
  const needsParagraph = name === "listItem" ? children[0]?.type !== "paragraph" : content.length === 0;
  return reading.schema.node(
    name,
    attrs,
    needsParagraph ? [reading.schema.node("paragraph"), ...content] : content,
  );
}

function table({ children: rows, align }: Table, reading: Reading): Node {
  const { schema } = reading;
  const content = rows.map((row, index) => {
    const cells = (align ?? []).map((side, column) => {
      const paragraph = textblock("paragraph", row.children[column]?.children ?? [], {
        ...reading,
        inTable: true,
      });
      return schema.node(index === 0 ? "tableHeader" : "tableCell", { align: side }, paragraph);
    });
    return schema.node("tableRow", null, cells);
  });
  return schema.node("table", null, content);
}

export function rawBlock(source: string, schema: Schema): Node {
  return schema.node("rawBlock", null, source ? schema.text(withNewline(source, "\n")) : undefined);
}

/** Whether a block at the top of a text is shown as its source, because rich text would lose some of it. */
export function isRaw(node: RootContent, text: string): boolean {
  if (node.type === "table")
    return node.children.some((row) => row.children.length > (node.align?.length ?? 0));
  if (node.type === "paragraph") return /^\{(%.*%|\{[<%].*\})\}\s*$/s.test(text.slice(...spanOf(node)));
  return node.type === "html" || node.type === "definition";
}

export function toNode(node: RootContent, reading: Reading): Node {
  const { schema } = reading;
  switch (node.type) {
    case "paragraph":
      return textblock("paragraph", node.children, reading);
    case "heading":
      return textblock("heading", node.children, reading, { level: node.depth });
    case "thematicBreak":
      return schema.node("horizontalRule");
    case "code": {
      const code = node.value ? schema.text(withNewline(node.value, "\n")) : undefined;
      return schema.node("codeBlock", { language: node.lang, meta: node.meta }, code);
    }
    case "blockquote":
      return container("blockquote", node.children, reading);
    case "footnoteDefinition":
      return container("footnote", node.children, reading, { label: node.label });
    case "list": {
      const item = ({ children, checked }: ListItem) => container("listItem", children, reading, { checked });
      const loose = Boolean(node.spread) || node.children.some(({ spread }) => spread);
      const name = node.ordered ? "orderedList" : "bulletList";
      return schema.node(name, { start: node.start, loose }, node.children.map(item));
    }
    case "table":
      return table(node, reading);
    default:
      return rawBlock(node.type === "html" ? node.value : stringify(node, {}), schema);
  }
}
