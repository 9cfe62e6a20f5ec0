import { findChildren } from "@tiptap/core";
import type { Node } from "@tiptap/pm/model";
import { Plugin, type Transaction } from "@tiptap/pm/state";
import { perNode } from "../per-node";

export function labelOf(node: Node): string {
  return node.attrs.label.toLowerCase();
}

function labelsOfType(type: string): (node: Node) => string[] {
  const labelsIn: (node: Node) => string[] = perNode((node) => [
    ...(node.type.name === type ? [labelOf(node)] : []),
    ...node.children.flatMap(labelsIn),
  ]);
  return labelsIn;
}

export const notesIn: (node: Node) => string[] = labelsOfType("footnote");
export const marksIn: (node: Node) => string[] = labelsOfType("footnoteReference");

/** Adds an empty note at the end of the text, above the blank line that is there to go on writing in. */
export function appendNote(tr: Transaction, label: string): void {
  const { lastChild, content, type } = tr.doc;
  const blankEnd =
    lastChild?.type.name === "paragraph" && lastChild.childCount === 0 ? lastChild.nodeSize : 0;
  tr.insert(content.size - blankEnd, type.schema.node("footnote", { label }, type.schema.node("paragraph")));
}

function removeMarks(tr: Transaction, label: string): void {
  const marks = findChildren(
    tr.doc,
    (node) => node.type.name === "footnoteReference" && labelOf(node) === label,
  );
  for (const { node, pos } of marks.reverse()) tr.delete(pos, pos + node.nodeSize);
}

/**
 * Without its note, a mark would be published as the text `[^1]`. So a deleted note takes its marks
 * along, in the same step of undo, and a mark that is pasted alone gets an empty note.
 */
export const pairFootnotes: Plugin = new Plugin({
  appendTransaction(_transactions, before, after) {
    if (after.doc === before.doc) return null;
    const notes = new Set(notesIn(after.doc));
    const strays = new Set(marksIn(after.doc).filter((label) => !notes.has(label)));
    if (strays.size === 0) return null;
    const { tr } = after;
    for (const label of strays) {
      if (notesIn(before.doc).includes(label)) removeMarks(tr, label);
      else appendNote(tr, label);
    }
    return tr;
  },
});
