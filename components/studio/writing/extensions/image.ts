import { Node, nodeInputRule } from "@tiptap/core";

export const Image = Node.create<{ inline: boolean }>({
  name: "image",
  draggable: true,
  addOptions: () => ({ inline: true }),
  inline() {
    return this.options.inline;
  },
  group() {
    return this.options.inline ? "inline" : "block";
  },
  addAttributes: () => ({
    src: { default: "", parseHTML: (element) => element.getAttribute("src") },
    alt: { default: "", parseHTML: (element) => element.getAttribute("alt") },
    title: { default: null, parseHTML: (element) => element.getAttribute("title") },
  }),
  parseHTML: () => [{ tag: "img[src]" }],
  renderHTML: ({ HTMLAttributes }) => [
    "span",
    { class: "image", "data-undescribed": HTMLAttributes.alt ? null : "" },
    ["img", { ...HTMLAttributes, loading: "lazy" }],
  ],
  addInputRules() {
    const getAttributes = ([, , alt, src]: string[]) => ({ alt, src });
    return [nodeInputRule({ find: /(!\[([^\]]*)\]\((\S+)\))$/, type: this.type, getAttributes })];
  },
});
