import type { Node } from "@tiptap/pm/model";
import { Plugin } from "@tiptap/pm/state";
import { Decoration, DecorationSet } from "@tiptap/pm/view";
import { perNode } from "../per-node";
import { labelOf, marksIn, notesIn } from "./pair-footnotes";

const numbersOf = perNode((doc: Node) => {
  const order = [...new Set(marksIn(doc))];
  const numbers: Decoration[] = [];
  doc.descendants((node, pos) => {
    if (node.attrs.label) {
      const number = order.indexOf(labelOf(node)) + 1 || "unused";
      numbers.push(Decoration.node(pos, pos + node.nodeSize, { "data-number": String(number) }));
    }
    return marksIn(node).length + notesIn(node).length > 0;
  });
  return DecorationSet.create(doc, numbers);
});

/** Shows the numbers that readers will see: by the order of the marks, whatever their labels are. */
export const numberFootnotes: Plugin = new Plugin({ props: { decorations: ({ doc }) => numbersOf(doc) } });
