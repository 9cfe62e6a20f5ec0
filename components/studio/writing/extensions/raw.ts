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
