import clsx from "clsx";
import type { ReactNode } from "react";
import ReactMarkdown, { type Options } from "react-markdown";
import rehypeHighlight from "rehype-highlight";
import rehypeRaw from "rehype-raw";
import rehypeSanitize from "rehype-sanitize";
import remarkGfm from "remark-gfm";
import { rehypeAccessible } from "./accessible";
import { allowedHtml, rehypeFramesAsLinks } from "./allowed-html";
import { rehypeAnchors } from "./anchors";
import { remarkEmoji } from "./emoji";
import { rehypeHeadingOrder } from "./headings";
import { remarkLiteralTags } from "./literal-tags";

// Made once: a highlighter compiles each grammar when it first meets it.
const highlight = rehypeHighlight();

const pipeline: Options = {
  remarkPlugins: [remarkGfm, remarkLiteralTags, remarkEmoji],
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
    rehypeAccessible,
    () => highlight,
  ],
  // `allowedHtml` is the one list of safe protocols.
  urlTransform: (url) => url,
};

interface MarkdownProps {
  source: string;
  className?: string;
}

/**
 * An article's text, in server and client components alike. It can never run script, and its
 * headings start at `h2`, to follow the page's title.
 */
export function Markdown({ source, className }: MarkdownProps): ReactNode {
  return (
    <div className={clsx("markdown prose", className)}>
      <ReactMarkdown {...pipeline}>{source}</ReactMarkdown>
    </div>
  );
}
