import type { Node } from "@tiptap/pm/model";
import { useEditorState, type Editor } from "@tiptap/react";
import type { ReactNode } from "react";
import { counted } from "../wording";
import { perNode } from "./per-node";

/** A run with a letter or digit in it, or one character of a script that has no spaces. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}][^\s—\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]*/gu;

const wordsIn: (node: Node) => number = perNode((node) => {
  if (node.type.name === "rawBlock") return 0;
  if (!node.isTextblock) return node.children.reduce((sum, child) => sum + wordsIn(child), 0);
  const prose = node.children.filter(({ marks }) => marks.every(({ type }) => type.name !== "rawInline"));
  return (
    prose
      .map(({ text }) => text ?? " ")
      .join("")
      .match(WORD)?.length ?? 0
  );
});

export function WordCount({ editor }: { editor: Editor }): ReactNode {
  const count = useEditorState({ editor, selector: () => wordsIn(editor.state.doc) });
  return <p className="px-2 text-xs text-muted tabular-nums">{counted(count, "word")}</p>;
}
