import type { Node } from "@tiptap/pm/model";
import type { Options } from "mdast-util-to-markdown";
import { definitionsFor } from "./labels";
import { withNewline } from "./newlines";
import { respeller, type Respell } from "./respell";
import { EMPHASIS_AS_HTML, parse, spanOf, stringify, styleOf } from "./syntax";
import { toNode } from "./to-nodes";
import { toTree } from "./to-tree";

/** A block in our own spelling. Two blocks mean the same if this is the same. */
export function plainly(block: Node | undefined, style: Options = {}): string {
  const tree = block && toTree(block);
  return tree ? stringify(tree, style) : "";
}

/** What `text` would be read as within `doc`, if that is one block. */
function readBack(text: string, doc: Node): Node | undefined {
  const definitions = definitionsFor(text, doc);
  const [block, ...more] = parse(definitions + text).children.filter(
    (node) => spanOf(node)[1] > definitions.length,
  );
  if (!block || more.length > 0) return undefined;
  return toNode(block, { schema: doc.type.schema, definitions: new Map() });
}

function lettersOf(node: Node | undefined): string | undefined {
  return node?.textContent.replace(/<\/?(strong|em|del|br)>|\s/g, "");
}

// Someone who types edits one block many times over.
let lastOrigin: { key: string; plain: string; respell: Respell } | undefined;

function originOf(source: string, doc: Node): { plain: string; respell: Respell } {
  const key = definitionsFor(source, doc) + source;
  if (lastOrigin?.key !== key) {
    const plain = plainly(readBack(source, doc), styleOf(source));
    lastOrigin = { key, plain, respell: respeller(source, plain) };
  }
  return lastOrigin;
}

function respelled(block: Node, source: string, doc: Node): string {
  const style = styleOf(source);
  const plain = plainly(block, style);
  const origin = originOf(source, doc);
  if (!plain) return "";
  if (plain === origin.plain) return source;

  // Reading can add to what was written: a bare address becomes a link.
  let reread: Node | undefined;
  for (const guess of origin.respell(plain)) {
    const meaning = plainly(readBack(guess, doc), style);
    if (meaning === plain) return guess;
    if (meaning && meaning === plainly((reread ??= readBack(plain, doc)), style)) return guess;
  }

  const readsBack = (text: string) => lettersOf(readBack(text, doc)) === lettersOf(block);
  if (!/[*_~]/.test(plain) || readsBack(plain)) return plain;
  const withHtml = plainly(block, { ...style, ...EMPHASIS_AS_HTML });
  return readsBack(withHtml) ? withHtml : plain;
}

/** The Markdown of a block at the top of `doc`, as close to the source it was read from as its edits allow. */
export function writeBlock(block: Node, doc: Node): string {
  const original: string = block.attrs.source ?? "";
  const source = withNewline(original, "\n");
  const text = block.type.name === "rawBlock" ? plainly(block) : respelled(block, source, doc);
  return text === source ? original : withNewline(text, doc.attrs.newline);
}
