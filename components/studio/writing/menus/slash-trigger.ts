import { Extension, type Editor, type Range } from "@tiptap/core";
import { PluginKey, type EditorState } from "@tiptap/pm/state";
import { Suggestion } from "@tiptap/suggestion";

const key = new PluginKey<{ active: boolean; range: Range; query: string | null }>("slash");

/** Notices a slash typed at the start of a word. */
export const SlashTrigger = Extension.create({
  name: "slashTrigger",
  addProseMirrorPlugins() {
    return [
      Suggestion({
        editor: this.editor,
        pluginKey: key,
        char: "/",
        allowSpaces: true,
        allow({ state, range }) {
          const { parent, nodeAfter } = state.doc.resolve(range.from);
          return !parent.type.spec.code && !nodeAfter?.marks.some(({ type }) => type.spec.code);
        },
        // Moving the caret past a slash that was already there opens nothing.
        shouldShow: ({ editor, transaction }) => transaction.docChanged || typedSlash(editor.state) !== null,
      }),
    ];
  },
});

export function typedSlash(state: EditorState): (Range & { query: string }) | null {
  const slash = key.getState(state);
  return slash?.active ? { ...slash.range, query: slash.query ?? "" } : null;
}

/** Opens the menu on an empty line, as if its slash had been typed there. */
export function openSlashMenu(editor: Editor): void {
  const { $to } = editor.state.selection;
  editor.view.focus();
  const chain = editor.chain().scrollIntoView();
  if ($to.parent.type.name === "paragraph" && $to.parent.childCount === 0) chain.insertContent("/").run();
  else
    chain.insertContentAt($to.after(1), { type: "paragraph", content: [{ type: "text", text: "/" }] }).run();
}
