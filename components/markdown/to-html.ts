import type { Root } from "hast";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { pipeline } from "./pipeline";

const processor = unified()
  .use(remarkParse)
  .use(pipeline.remarkPlugins)
  .use(remarkRehype, { ...pipeline.remarkRehypeOptions, allowDangerousHtml: true })
  .use(pipeline.rehypePlugins)
  .use(rehypeStringify);

/** The sanitised tree that `Markdown` would show. */
export function toTree(source: string): Root {
  return processor.runSync(processor.parse(source), source);
}

/** Sanitised HTML for use away from the site: every address in it is resolved against `pageUrl`. */
export function toHtml(source: string, pageUrl: string): string {
  const tree = toTree(source);
  visit(tree, "element", ({ properties }) => {
    for (const name of ["href", "src", "poster"]) {
      const address = properties[name];
      if (typeof address === "string" && URL.canParse(address, pageUrl)) {
        properties[name] = new URL(address, pageUrl).href;
      }
    }
  });
  return processor.stringify(tree);
}
