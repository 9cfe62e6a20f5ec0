import { findChildren, findParentNode, InputRule, Node, type Attribute, type Command } from "@tiptap/core";
import type { Node as DocumentNode } from "@tiptap/pm/model";
import { NodeSelection, Selection } from "@tiptap/pm/state";
import { numberFootnotes } from "./number-footnotes";
import { appendNote, pairFootnotes } from "./pair-footnotes";

function find(
  doc: DocumentNode,
  type: string,
  label: string,
): { node: DocumentNode; pos: number } | undefined {
  const isIt = (node: DocumentNode) =>
    node.type.name === type && node.attrs.label.toLowerCase() === label.toLowerCase();
  return findChildren(doc, isIt)[0];
}

function unusedLabel(doc: DocumentNode): string {
  const used = new Set(findChildren(doc, ({ attrs }) => attrs.label).map(({ node }) => node.attrs.label));
  let number = 1;
  while (used.has(String(number))) number++;
  return String(number);
}

/** Puts the caret at the end of a note, which is made at the end of the text if there is none. */
function goToNote(label: string): Command {
  return ({ tr }) => {
    if (!find(tr.doc, "footnote", label)) appendNote(tr, label);
    const note = find(tr.doc, "footnote", label);
    if (note)
      tr.setSelection(Selection.near(tr.doc.resolve(note.pos + note.node.nodeSize), -1)).scrollIntoView();
    return true;
  };
}

export const addFootnote: Command = (props) => {
  const { tr, state } = props;
  const label = unusedLabel(tr.doc);
  tr.insert(tr.selection.to, state.schema.node("footnoteReference", { label }));
  return goToNote(label)(props);
};

/** From a selected reference to its note, or from inside a note back to the text. */
export const crossFootnote: Command = (props) => {
  const { tr } = props;
  if (tr.selection instanceof NodeSelection && tr.selection.node.type.name === "footnoteReference") {
    return goToNote(tr.selection.node.attrs.label)(props);
  }
  const note = findParentNode(({ type }) => type.name === "footnote")(tr.selection);
  const reference = note && find(tr.doc, "footnoteReference", note.node.attrs.label);
  if (reference) tr.setSelection(Selection.near(tr.doc.resolve(reference.pos + 1))).scrollIntoView();
  return Boolean(note);
};

const label: Attribute = {
  default: "1",
  parseHTML: ({ dataset }) => dataset.note,
  renderHTML: (attributes) => ({ "data-note": attributes.label }),
};

export const FootnoteReference = Node.create({
  name: "footnoteReference",
  group: "inline",
  inline: true,
  atom: true,
  addAttributes: () => ({ label }),
  parseHTML: () => [{ tag: "sup[data-note]" }],
  renderHTML: ({ HTMLAttributes, node }) => ["sup", HTMLAttributes, ["span", node.attrs.label]],
  addInputRules() {
    const handler: InputRule["handler"] = ({ chain, range, match: [, name = ""] }) => {
      const reference = { type: this.name, attrs: { label: name } };
      chain().insertContentAt(range, reference).command(goToNote(name)).run();
    };
    return [new InputRule({ find: /\[\^([\w-]+)\]$/, handler })];
  },
});

export const Footnote = Node.create({
  name: "footnote",
  group: "block",
  content: "block+",
  defining: true,
  addAttributes: () => ({ label }),
  parseHTML: () => [{ tag: "div[data-note]" }],
  renderHTML: ({ HTMLAttributes }) => ["div", HTMLAttributes, 0],
  addProseMirrorPlugins: () => [pairFootnotes, numberFootnotes],
  addKeyboardShortcuts: () => ({
    "Mod-Alt-f": ({ editor }) =>
      editor.state.selection.$from.parent.type.spec.code !== true &&
      editor.commands.first([crossFootnote, addFootnote]),
  }),
});
