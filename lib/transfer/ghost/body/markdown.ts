import rehypeStringify from "rehype-stringify";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeStringify, { allowDangerousHtml: true });

/** A Markdown card goes through HTML like the rest of its post, so that its links and files are found. */
export function markdownToHtml(markdown: string): string {
  return String(processor.processSync(markdown)).replace(
    /<h2 class="sr-only" id="footnote-label">.*?<\/h2>/,
    "",
  );
}
