import type { ChainedCommands, Editor } from "@tiptap/core";
import type { IconType } from "react-icons";
import {
  LuCodeXml,
  LuHeading2,
  LuHeading3,
  LuImage,
  LuList,
  LuListOrdered,
  LuListTodo,
  LuMinus,
  LuPilcrow,
  LuSquareCode,
  LuSuperscript,
  LuTable,
  LuTextQuote,
} from "react-icons/lu";
import { addFootnote } from "../extensions/footnotes";
import { makeTask } from "../extensions/task-item";

export interface SlashItem {
  label: string;
  icon: IconType;
  /** The node that it makes. It is offered only by a format that has one. */
  node: string;
  /** What to type instead, next time. */
  shortcut?: string;
  aliases?: string;
  /** Absent for the image, which is chosen in a dialog first. */
  apply?: (chain: ChainedCommands, editor: Editor) => ChainedCommands;
}

const ITEMS: SlashItem[] = [
  {
    label: "Heading",
    icon: LuHeading2,
    node: "heading",
    shortcut: "##",
    aliases: "h1 h2 title",
    apply: (chain) => chain.setHeading({ level: 2 }),
  },
  {
    label: "Subheading",
    icon: LuHeading3,
    node: "heading",
    shortcut: "###",
    aliases: "h3 heading",
    apply: (chain) => chain.setHeading({ level: 3 }),
  },
  { label: "Image", icon: LuImage, node: "image", aliases: "picture photo media upload" },
  {
    label: "Bulleted list",
    icon: LuList,
    node: "bulletList",
    shortcut: "-",
    aliases: "ul",
    apply: (chain) => chain.toggleBulletList(),
  },
  {
    label: "Numbered list",
    icon: LuListOrdered,
    node: "orderedList",
    shortcut: "1.",
    aliases: "ol ordered",
    apply: (chain) => chain.toggleOrderedList(),
  },
  {
    label: "Checklist",
    icon: LuListTodo,
    node: "taskItem",
    shortcut: "[]",
    aliases: "task todo",
    apply: makeTask,
  },
  {
    label: "Quote",
    icon: LuTextQuote,
    node: "blockquote",
    shortcut: ">",
    aliases: "blockquote",
    apply: (chain) => chain.setBlockquote(),
  },
  {
    label: "Code block",
    icon: LuSquareCode,
    node: "codeBlock",
    shortcut: "```",
    apply: (chain) => chain.setCodeBlock(),
  },
  { label: "Table", icon: LuTable, node: "table", apply: (chain) => chain.insertTable({ rows: 3, cols: 3 }) },
  {
    label: "Footnote",
    icon: LuSuperscript,
    node: "footnote",
    shortcut: "[^1]",
    aliases: "note",
    apply: (chain) => chain.command(addFootnote),
  },
  {
    label: "Divider",
    icon: LuMinus,
    node: "horizontalRule",
    shortcut: "---",
    aliases: "hr rule line",
    apply: (chain) => chain.setHorizontalRule(),
  },
  {
    label: "HTML",
    icon: LuCodeXml,
    node: "rawBlock",
    aliases: "raw embed",
    apply: (chain) => chain.setNode("rawBlock"),
  },
  {
    label: "Text",
    icon: LuPilcrow,
    node: "paragraph",
    aliases: "paragraph",
    apply: (chain) => chain.clearNodes(),
  },
];

/** All that fits in a table's cell. */
const IN_CELLS = ["image", "footnote"];

export function slashItems(editor: Editor, query: string): SlashItem[] {
  // A slash and a space are only punctuation.
  if (query.startsWith(" ")) return [];
  const { nodes } = editor.schema;
  const exists = (node: string) => (node === "taskItem" ? nodes.listItem?.spec.attrs?.checked : nodes[node]);
  const inTable = nodes.table && editor.isActive("table");
  return ITEMS.filter(
    ({ label, node, aliases = "" }) =>
      exists(node) &&
      (!inTable || IN_CELLS.includes(node)) &&
      ` ${label} ${aliases}`.toLowerCase().includes(` ${query.toLowerCase()}`),
  );
}
