import type { Node } from "@tiptap/pm/model";
import type { Transaction } from "@tiptap/pm/state";
import { diffArrays } from "diff";
import type { Format } from "./format";

interface Placed {
  node: Node;
  pos: number;
  fingerprint: string;
}

/** An empty line that is not stored is left out, and so is left alone: the caret may be in it. */
function storedBlocks(doc: Node, fingerprints: string[]): Placed[] {
  const blocks: Placed[] = [];
  doc.forEach((node, pos, index) => blocks.push({ node, pos, fingerprint: fingerprints[index] ?? "" }));
  return blocks.filter(({ fingerprint }) => fingerprint);
}

function replaceWhatDiffers(tr: Transaction, pos: number, old: Node, next: Node): void {
  const start = old.content.findDiffStart(next.content);
  const end = old.content.findDiffEnd(next.content);
  if (start === null || !end) return;
  const overlap = Math.max(0, start - Math.min(end.a, end.b));
  tr.replace(pos + 1 + start, pos + 1 + end.a + overlap, next.slice(start, end.b + overlap));
}

function update(tr: Transaction, { node: old, pos, fingerprint }: Placed, next: Placed): void {
  const sizeBefore = tr.doc.content.size;
  if (old.type === next.node.type) {
    for (const [name, value] of Object.entries(next.node.attrs)) {
      if (value !== old.attrs[name]) tr.setNodeAttribute(pos, name, value);
    }
    // What is stored is the same, so a space just typed at the end of a line can stay.
    if (fingerprint === next.fingerprint) return;
    replaceWhatDiffers(tr, pos, old, next.node);
  }
  const size = old.nodeSize + tr.doc.content.size - sizeBefore;
  if (size !== next.node.nodeSize || !tr.doc.nodeAt(pos)?.eq(next.node))
    tr.replaceWith(pos, pos + size, next.node);
}

/** Turns the document into `next` by changing only what differs, so the caret and the undo history survive. */
export function replaceContent(
  tr: Transaction,
  next: Node,
  { fingerprints }: Pick<Format<unknown>, "fingerprints">,
): void {
  const olds = storedBlocks(tr.doc, fingerprints(tr.doc));
  const news = storedBlocks(next, fingerprints(next));
  for (const [name, value] of Object.entries(next.attrs)) tr.setDocAttribute(name, value);
  if (olds.length === 0 || news.length === 0)
    return void tr.replaceWith(0, tr.doc.content.size, next.content);

  const parts = diffArrays(olds, news, { comparator: (a, b) => a.fingerprint === b.fingerprint });
  // From the end backwards, so that no change moves the blocks still to come.
  for (let part = parts.pop(); part; part = parts.pop()) {
    const replaced = part.added && parts.at(-1)?.removed ? (parts.pop()?.count ?? 0) : 0;
    const going = olds.splice(olds.length - (part.added ? replaced : part.count));
    const coming = news.splice(news.length - (part.removed ? 0 : part.count));
    const last = going.at(-1) ?? olds.at(-1);
    const surplus = coming.slice(going.length).map(({ node }) => node);
    if (surplus.length > 0) tr.insert(last ? last.pos + last.node.nodeSize : 0, surplus);
    for (const [index, old] of [...going.entries()].reverse()) {
      if (coming[index]) update(tr, old, coming[index]);
      else tr.delete(old.pos, old.pos + old.node.nodeSize);
    }
  }
}
