import { findParentNode, getMarkRange, type Range } from "@tiptap/core";
import { NodeSelection, type EditorState } from "@tiptap/pm/state";
import { CellSelection } from "@tiptap/pm/tables";
import { typedSlash } from "./slash-trigger";

const SELECTED = ["image", "footnoteReference"] as const;
const AROUND = ["codeBlock", "table", "footnote"] as const;

export interface Target extends Range {
  kind: "text" | "link" | (typeof SELECTED)[number] | (typeof AROUND)[number];
}

/** What the toolbar is about: whatever is selected, or else the nearest thing with tools around the caret. */
export function targetOf(state: EditorState): Target | null {
  const { selection, schema } = state;
  const { from, to, $from } = selection;
  if (selection instanceof NodeSelection) {
    const kind = SELECTED.find((name) => name === selection.node.type.name);
    return kind ? { kind, from, to } : null;
  }
  const isText = !selection.empty && !(selection instanceof CellSelection) && !$from.parent.type.spec.code;
  if (isText) return { kind: "text", from, to };
  if (typedSlash(state)?.query.includes(" ") === false) return null;

  const link = schema.marks.link?.isInSet($from.marks());
  const linkRange = link && getMarkRange($from, link.type, link.attrs);
  if (linkRange) return { kind: "link", ...linkRange };

  for (const kind of AROUND) {
    const block = findParentNode(({ type }) => type.name === kind)(selection);
    if (block) return { kind, from: block.pos, to: block.pos };
  }
  return null;
}
