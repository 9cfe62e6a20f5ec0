import { Mark, Node } from "@tiptap/core";

/** HTML, template tags and link definitions: edited as source, and stored as typed. */
export const RawBlock = Node.create({
  name: "rawBlock",
  group: "block",
  content: "text*",
  marks: "",
  code: true,
  defining: true,
  parseHTML: () => [{ tag: "pre[data-raw]", preserveWhitespace: "full", priority: 60 }],
  renderHTML: () => ["pre", { "data-raw": "", spellcheck: "false" }, 0],
  addKeyboardShortcuts() {
    return {
      // As in a code block, the third Enter in a row leaves.
      Enter: ({ editor }) => {
        const { empty, $from } = editor.state.selection;
        const leaves =
          empty &&
          $from.parent.type === this.type &&
          $from.pos === $from.end() &&
          $from.parent.textContent.endsWith("\n\n");
        return (
          leaves &&
          editor
            .chain()
            .deleteRange({ from: $from.pos - 2, to: $from.pos })
            .exitCode()
            .run()
        );
      },
    };
  },
});

/** The same within a line. */
export const RawInline = Mark.create({
  name: "rawInline",
  inclusive: false,
  code: true,
  excludes: "rawInline code",
  priority: 80,
  parseHTML: () => [{ tag: "span[data-raw]" }],
  renderHTML: () => ["span", { "data-raw": "", spellcheck: "false" }, 0],
});
