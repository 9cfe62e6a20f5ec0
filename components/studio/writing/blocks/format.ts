import { Mark, Node, type Attribute } from "@tiptap/core";
import { Blockquote } from "@tiptap/extension-blockquote";
import { ListItem } from "@tiptap/extension-list";
import type { Block } from "@/lib/client/model/values";
import { commonExtensions, withAttributes } from "../extensions/common";
import { Image } from "../extensions/image";
import type { Format } from "../format";
import { readBlock } from "./read-blocks";
import { writeBlock } from "./write-blocks";

/** Kept as JSON in the page, so that cutting and pasting keeps it too. */
function asJson(name: string): Attribute {
  return {
    default: null,
    renderHTML: (attributes) =>
      attributes[name] ? { [`data-${name}`]: JSON.stringify(attributes[name]) } : {},
    parseHTML(element) {
      try {
        return JSON.parse(element.dataset[name] ?? "null");
      } catch {
        return null;
      }
    },
  };
}

const UnknownBlock = Node.create({
  name: "unknownBlock",
  group: "block",
  atom: true,
  draggable: true,
  parseHTML: () => [{ tag: "div[data-unknown][data-stored]" }],
  renderHTML: ({ HTMLAttributes, node }) => [
    "div",
    { ...HTMLAttributes, "data-unknown": "" },
    `This “${node.attrs.stored?.type}” block cannot be edited here. It is kept as it is.`,
  ],
});

/** Properties of a text, such as a plugin's colour, that are carried along unseen. */
const UnknownStyle = Mark.create({
  name: "unknownStyle",
  parseHTML: () => [{ tag: "span[data-stored]" }],
  renderHTML: ({ HTMLAttributes }) => ["span", HTMLAttributes, 0],
});

const STORED = [
  "paragraph",
  "heading",
  "blockquote",
  "codeBlock",
  "bulletList",
  "orderedList",
  "listItem",
  "image",
];

export const blocksFormat: Format<Block[] | null> = {
  extensions: [
    // An empty paragraph is content here, so none is added at the end.
    ...commonExtensions({ blockquote: false, listItem: false, horizontalRule: false, trailingNode: false }),
    Blockquote.extend({ content: "paragraph+" }),
    ListItem.extend({ content: "paragraph (bulletList | orderedList)*" }),
    Image.configure({ inline: false }),
    UnknownBlock,
    UnknownStyle,
    withAttributes([...STORED, "link", "unknownBlock", "unknownStyle"], { stored: asJson("stored") }),
    // Strapi stores the library's whole record of an image.
    withAttributes(["image"], { file: asJson("file") }),
  ],
  read(blocks, schema) {
    const content = (blocks ?? []).map((block) => readBlock(block, schema));
    return schema.node("doc", null, content.length > 0 ? content : schema.node("paragraph"));
  },
  write(doc) {
    const [first, second] = doc.children;
    const isEmpty = !second && first?.type.name === "paragraph" && first.childCount === 0;
    return isEmpty ? null : doc.children.map(writeBlock);
  },
  fingerprints: (doc) => doc.children.map((block) => JSON.stringify(writeBlock(block))),
};
