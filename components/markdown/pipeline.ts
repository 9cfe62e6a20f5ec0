import type { Options } from "react-markdown";
import rehypeHighlight from "rehype-highlight";
import rehypeRaw from "rehype-raw";
import rehypeSanitize from "rehype-sanitize";
import remarkGfm from "remark-gfm";
import { rehypeAccessible } from "./accessible";
import { allowedHtml, rehypeFramesAsLinks } from "./allowed-html";
import { rehypeAnchors } from "./anchors";
import { remarkEmoji } from "./emoji";
import { rehypeFigures } from "./figures";
import { rehypeHeadingOrder } from "./headings";
import { remarkListAfterCode } from "./list-after-code";
import { remarkLiteralTags } from "./literal-tags";

// Made once: a highlighter compiles each grammar when it first meets it.
const highlight = rehypeHighlight();

/** The steps from Markdown to safe HTML, shared by pages, previews and the feed. */
export const pipeline = {
  remarkPlugins: [remarkGfm, remarkListAfterCode, remarkLiteralTags, remarkEmoji],
  remarkRehypeOptions: {
    // The sanitiser prefixes every id, so footnotes would otherwise be prefixed twice.
    clobberPrefix: "",
    footnoteLabel: "Notes",
    footnoteLabelProperties: {},
    footnoteBackContent: "↑",
  },
  rehypePlugins: [
    rehypeRaw,
    rehypeFramesAsLinks,
    [rehypeSanitize, allowedHtml],
    // What follows is trusted: none of it may copy an author's text into an address or a tag.
    rehypeHeadingOrder,
    rehypeAnchors,
    rehypeFigures,
    rehypeAccessible,
    () => highlight,
  ],
  // `allowedHtml` is the one list of safe protocols.
  urlTransform: (url: string): string => url,
} satisfies Options;
