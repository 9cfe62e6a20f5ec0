import { InputRule, type ChainedCommands, type Editor } from "@tiptap/core";
import { ListItem } from "@tiptap/extension-list";
import { Plugin } from "@tiptap/pm/state";

export function makeTask(chain: ChainedCommands, editor: Editor, checked = false): ChainedCommands {
  const inList = editor.isActive("listItem") ? chain : chain.toggleBulletList();
  return inList.updateAttributes("listItem", { checked });
}

/** As in Markdown, any item of any list may have a box: `checked` is null for one that has none. */
export const TaskItem = ListItem.extend({
  addAttributes: () => ({
    checked: {
      default: null,
      parseHTML: ({ dataset }) => (dataset.checked ? dataset.checked === "true" : null),
      renderHTML: ({ checked }) => (checked === null ? {} : { "data-checked": String(checked) }),
    },
  }),

  addInputRules() {
    const handler: InputRule["handler"] = ({ chain, range, match }) => {
      makeTask(chain().deleteRange(range), this.editor, match[1] === "x").run();
    };
    return [new InputRule({ find: /^\[([ x]?)\] $/, handler })];
  },

  addKeyboardShortcuts() {
    const checked = (): boolean | null => this.editor.getAttributes(this.name).checked ?? null;
    return {
      ...this.parent?.(),
      Enter: () =>
        this.editor.commands.splitListItem(this.name, { checked: checked() === null ? null : false }),
      "Mod-Enter": () =>
        checked() !== null && this.editor.commands.updateAttributes(this.name, { checked: !checked() }),
    };
  },

  addProseMirrorPlugins: () => [
    new Plugin({
      props: {
        // The box is drawn by the item itself; a click on its text lands on the paragraph inside.
        handleClickOn(view, _position, item, itemPosition, { target }) {
          if (!view.editable || typeof item.attrs.checked !== "boolean") return false;
          if (target !== view.nodeDOM(itemPosition)) return false;
          view.dispatch(view.state.tr.setNodeAttribute(itemPosition, "checked", !item.attrs.checked));
          return true;
        },
      },
    }),
  ],
});
