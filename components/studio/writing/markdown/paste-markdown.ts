import { Extension } from "@tiptap/core";
import { Fragment, Slice } from "@tiptap/pm/model";
import { Plugin } from "@tiptap/pm/state";
import type { EditorView } from "@tiptap/pm/view";
import { readMarkdown } from "./document";

const MARKUP = /^(#{1,6} |[-*+] |\d+\. |> |```|\|.*\|\s*$)|\*\*\S|`[^`\n]+`|\]\(\S+\)/m;

function isPlain(clipboard: DataTransfer): boolean {
  // A code editor adds coloured HTML to what it copies.
  return !clipboard.getData("text/html") || clipboard.getData("vscode-editor-data").includes('"markdown"');
}

function insertAsMarkdown({ state, dispatch }: EditorView, text: string): boolean {
  if (!MARKUP.test(text) || state.selection.$from.parent.type.spec.code) return false;
  const blocks = readMarkdown(text, state.schema).children.filter(({ attrs }) => attrs.source);
  // A paragraph at either end runs on with the text around the caret.
  const openness = (index: number) => (blocks.at(index)?.type.name === "paragraph" ? 1 : 0);
  const slice = new Slice(Fragment.from(blocks), openness(0), openness(-1));
  dispatch(state.tr.replaceSelection(slice).scrollIntoView());
  return true;
}

/** Plain text that looks like Markdown is pasted as what it means. */
export const PasteMarkdown = Extension.create({
  name: "pasteMarkdown",
  priority: 200,
  addProseMirrorPlugins: () => [
    new Plugin({
      props: {
        handlePaste: (view, { clipboardData }) =>
          clipboardData !== null &&
          isPlain(clipboardData) &&
          insertAsMarkdown(view, clipboardData.getData("text/plain")),
        handleDOMEvents: {
          // A phone keyboard's clipboard and text expanders put a whole text in as if it were one key.
          beforeinput(view, event) {
            if (event.inputType !== "insertText" || !view.editable) return;
            if (insertAsMarkdown(view, event.data ?? "")) event.preventDefault();
          },
        },
      },
    }),
  ],
});
