import { Table, TableCell, TableHeader, TableRow } from "@tiptap/extension-table";
import { commonExtensions, hidden, withAttributes } from "../extensions/common";
import { Footnote, FootnoteReference } from "../extensions/footnotes";
import { Image } from "../extensions/image";
import { RawBlock, RawInline } from "../extensions/raw";
import { TaskItem } from "../extensions/task-item";
import type { Format } from "../format";
import { readMarkdown, textOfBlock, writeMarkdown } from "./document";
import { PasteMarkdown } from "./paste-markdown";

const LISTS = ["bulletList", "orderedList"];
const BLOCKS = [
  "paragraph",
  "heading",
  "blockquote",
  "codeBlock",
  "horizontalRule",
  "table",
  "footnote",
  "rawBlock",
];

export const markdownFormat: Format<string> = {
  extensions: [
    ...commonExtensions({ underline: false, listItem: false }),
    TaskItem,
    Table,
    TableRow,
    TableHeader.extend({ content: "paragraph+" }),
    TableCell.extend({ content: "paragraph+" }),
    Image,
    Footnote,
    FootnoteReference,
    RawBlock,
    RawInline,
    PasteMarkdown,
    // A block remembers the text it was read from and the blank lines above it, through edits and undo.
    withAttributes([...BLOCKS, ...LISTS], { source: hidden(), gap: hidden() }),
    withAttributes(["doc"], { lead: hidden(""), tail: hidden(""), newline: hidden("\n") }),
    withAttributes(LISTS, { loose: hidden(false) }),
    withAttributes(["codeBlock"], { meta: { default: null } }),
    withAttributes(["link", "image"], { reference: hidden() }),
  ],
  read: readMarkdown,
  write: writeMarkdown,
  fingerprints: (doc) => doc.children.map((block) => textOfBlock(block, doc)),
};
