import clsx from "clsx";
import type { ReactNode } from "react";
import ReactMarkdown from "react-markdown";
import type { Picture } from "@/lib/client";
import { rehypePictures } from "./pictures";
import { pipeline } from "./pipeline";

interface MarkdownProps {
  source: string;
  pictures?: readonly Picture[] | undefined;
  className?: string;
}

/**
 * An article's text, in server and client components alike. It can never run script, and its
 * headings start at `h2`, to follow the page's title.
 */
export function Markdown({ source, pictures = [], className }: MarkdownProps): ReactNode {
  return (
    <div className={clsx("markdown prose", className)}>
      <ReactMarkdown {...pipeline} rehypePlugins={[...pipeline.rehypePlugins, [rehypePictures, pictures]]}>
        {source}
      </ReactMarkdown>
    </div>
  );
}
