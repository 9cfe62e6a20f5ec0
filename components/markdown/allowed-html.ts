import type { Root } from "hast";
import { defaultSchema, type Options as Schema } from "rehype-sanitize";
import { visit } from "unist-util-visit";

export const ID_PREFIX = "user-content-";

const WEB = ["http", "https"];
const TEXT_TAGS = [
  "abbr",
  "caption",
  "cite",
  "dfn",
  "figcaption",
  "figure",
  "mark",
  "small",
  "time",
  "u",
  "wbr",
];
/** These would let an article take over the page's keyboard order. */
const KEYBOARD_ATTRIBUTES: unknown[] = ["accessKey", "tabIndex"];

/** GitHub's allow-list, with figures, players and a few more kinds of text. Anything else is unwrapped. */
export const allowedHtml = {
  ...defaultSchema,
  clobberPrefix: ID_PREFIX,
  tagNames: [...(defaultSchema.tagNames ?? []), ...TEXT_TAGS, "audio", "video"],
  strip: ["script", "style", "svg", "template", "textarea", "title"],
  attributes: {
    ...defaultSchema.attributes,
    "*": (defaultSchema.attributes?.["*"] ?? []).filter((name) => !KEYBOARD_ATTRIBUTES.includes(name)),
    audio: ["src"],
    source: ["src", "srcSet", "type"],
    video: ["src", "poster"],
  },
  required: { ...defaultSchema.required, audio: { controls: true }, video: { controls: true } },
  protocols: { ...defaultSchema.protocols, href: [...WEB, "mailto", "tel"], poster: WEB },
} satisfies Schema;

/** A frame could run script, so an embedded video or map becomes a link to it. Runs before the sanitiser. */
export function rehypeFramesAsLinks(): (tree: Root) => void {
  return (tree) =>
    visit(tree, "element", (node) => {
      if (node.tagName !== "iframe") return;
      const { src, title } = node.properties;
      const isAddress = typeof src === "string" && /^(https?:)?\/\//.test(src);
      node.children = isAddress ? [{ type: "text", value: String(title || src) }] : [];
      if (isAddress) Object.assign(node, { tagName: "a", properties: { href: src } });
    });
}
