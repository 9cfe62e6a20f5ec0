import { getSchema } from "@tiptap/core";
import type { Node } from "@tiptap/pm/model";
import { EditorState, type Transaction } from "@tiptap/pm/state";
import type { Format } from "./format";

/** The range of the first `words` that lie within one run of text. */
export function rangeOf(doc: Node, words: string): [from: number, to: number] {
  let from: number | undefined;
  doc.descendants(({ text }, pos) => {
    if (text?.includes(words)) from ??= pos + text.indexOf(words);
  });
  if (from === undefined) throw new Error(`The document does not say "${words}".`);
  return [from, from + words.length];
}

export function retype(words: string, replacement: string): (tr: Transaction) => void {
  return (tr) => tr.insertText(replacement, ...rangeOf(tr.doc, words));
}

interface Editing<Value> {
  open(value: Value): Transaction;
  /** Opens `value`, makes a change, and answers what would be saved. */
  edit(value: Value, change: (tr: Transaction) => unknown): Value;
}

/** The editor's document model, which needs no browser. */
export function editing<Value>(format: Format<Value>): Editing<Value> {
  const schema = getSchema(format.extensions);
  const open = (value: Value) => EditorState.create({ doc: format.read(value, schema) }).tr;
  return {
    open,
    edit(value, change) {
      const tr = open(value);
      change(tr);
      return format.write(tr.doc);
    },
  };
}
