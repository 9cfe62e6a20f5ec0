import clsx from "clsx";
import type { ReactNode } from "react";
import ReactMarkdown from "react-markdown";
import { pipeline } from "./pipeline";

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
