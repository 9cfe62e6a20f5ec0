import type { Node, Schema } from "@tiptap/pm/model";
import type { Definition, Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";
import { newlineOf, withNewline } from "./newlines";
import { seamBetween } from "./seams";
import { parse, spanOf } from "./syntax";
import { isRaw, rawBlock, toNode } from "./to-nodes";
import { plainly, writeBlock } from "./write-block";

// Nodes never change, so these hold until a block is edited: typing costs one block, however long the text.
const texts = new WeakMap<Node, string>();
const seams = new WeakMap<Node, { after: Node; seam: string | undefined }>();

function definitionsIn(tree: Root): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  visit(tree, "definition", (node) => {
    if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
  });
  return definitions;
}

/** Each block's place in `text`, with its indentation. A run of definitions is one block. */
function spansOf(tree: Root, text: string): { node: RootContent; start: number; end: number }[] {
  const spans: ReturnType<typeof spansOf> = [];
  for (const node of tree.children) {
    const [last, [first, end]] = [spans.at(-1), spanOf(node)];
    // An underlined heading's position takes in the definitions just above it.
    const joinsLast = last?.node.type === "definition" && (node.type === "definition" || first < last.end);
    let start = first;
    while (start > (last?.end ?? 0) && " \t".includes(text.charAt(start - 1))) start--;
    if (joinsLast) last.end = end;
    else spans.push({ node, start, end });
  }
  return spans;
}

/** Every character of `markdown` goes into the document: in a block's `source` or `gap`, or at either end. */
export function readMarkdown(markdown: string, schema: Schema): Node {
  // The parser does not count a byte order mark in its positions.
  const bom = /^\uFEFF*/.exec(markdown)?.[0] ?? "";
  const text = markdown.slice(bom.length);
  const tree = parse(text);
  const reading = { schema, definitions: definitionsIn(tree) };
  const spans = spansOf(tree, text);

  const blocks: Node[] = [];
  spans.forEach(({ node, start, end }, index) => {
    const [after, source] = [blocks.at(-1), text.slice(start, end)];
    const gap = after && text.slice(spans[index - 1]?.end, start);
    const { type, attrs, content } = isRaw(node, text) ? rawBlock(source, schema) : toNode(node, reading);
    const block = type.create({ ...attrs, source, gap }, content);
    texts.set(block, source);
    if (after) seams.set(block, { after, seam: gap });
    blocks.push(block);
  });

  const lead = bom + text.slice(0, spans[0]?.start);
  const tail = text.slice(spans.at(-1)?.end ?? text.length);
  // There is always a line to go on writing in.
  if (blocks.at(-1)?.type.name !== "paragraph") blocks.push(schema.node("paragraph"));
  return schema.node("doc", { lead, tail, newline: newlineOf(text) }, blocks);
}

export function textOfBlock(block: Node, doc: Node): string {
  const text = texts.get(block) ?? writeBlock(block, doc);
  texts.set(block, text);
  return text;
}

function seamBefore(block: Node, after: Node, doc: Node): string | undefined {
  const known = seams.get(block);
  if (known?.after === after) return known.seam;
  const seam = seamBetween(textOfBlock(after, doc), textOfBlock(block, doc), {
    gap: block.attrs.gap,
    newline: doc.attrs.newline,
    closed: ["paragraph", "heading", "table"].includes(after.type.name),
  });
  seams.set(block, { after, seam });
  return seam;
}

export function writeMarkdown(doc: Node): string {
  const { lead, tail, newline } = doc.attrs;
  const blocks = doc.children.filter((block) => textOfBlock(block, doc));
  if (blocks.length === 0) return lead;
  const parts = blocks.map((block, index) => {
    const next = blocks[index + 1];
    const seam = next ? seamBefore(next, block, doc) : tail;
    // Nothing ends a code block whose fence was left open, but writing it anew.
    return seam === undefined
      ? withNewline(`${plainly(block)}\n\n`, newline)
      : textOfBlock(block, doc) + seam;
  });
  return lead.replace(/[ \t]+$/, "") + parts.join("");
}
