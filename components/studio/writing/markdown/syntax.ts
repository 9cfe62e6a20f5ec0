import type { Nodes, Parents, Root, Text } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown, gfmToMarkdown } from "mdast-util-gfm";
import { toMarkdown, type Handle, type Options } from "mdast-util-to-markdown";
import { gfm } from "micromark-extension-gfm";
import { listAfterCode } from "@/components/markdown/list-after-code";
import { TEMPLATE_TAG, templateTagNodes, templateTagSyntax } from "./template-tags";

const READING = {
  extensions: [gfm(), listAfterCode, templateTagSyntax],
  mdastExtensions: [gfmFromMarkdown(), templateTagNodes],
};

/** The website's dialect: CommonMark with GitHub's additions. */
export function parse(text: string): Root {
  return fromMarkdown(text, READING);
}

export function spanOf({ position }: Nodes): [start: number, end: number] {
  return [position?.start.offset ?? 0, position?.end.offset ?? 0];
}

const NEEDLESS_ESCAPE = /(?<=[\p{L}\p{N}])\\(?=_[\p{L}\p{N}].)/gu;
/** `[text]({{ url }})` is no link until a template engine has run, and would be none after it if escaped. */
const LINK_TO_TAG = /\\\[([^[\]]*)\]\\\($/;

/** Escapes what would be read as Markdown, but not inside a template tag or a `snake_case` word. */
const text: Handle = (node: Text, _parent, state, info) =>
  node.value
    .split(TEMPLATE_TAG)
    .map((part, index, parts) => {
      const isTag = index % 2 === 1;
      if (isTag) return state.stack.includes("tableCell") ? part.replace(/(?<!\\)\|/g, "\\|") : part;
      const before = index === 0 ? info.before : "}";
      const after = index === parts.length - 1 ? info.after : "{";
      const escaped = state.safe(part, { ...info, before, after }).replace(NEEDLESS_ESCAPE, "");
      return parts[index + 1]?.[2] === " " ? escaped.replace(LINK_TO_TAG, "[$1](") : escaped;
    })
    .join("");

function asTag(name: string): Handle {
  return (node: Parents, _parent, state, info) =>
    `<${name}>${state.containerPhrasing(node, { ...info, before: ">", after: "<" })}</${name}>`;
}

/** For the rare emphasis that stars and tildes cannot express, such as one that overlaps another mid-word. */
export const EMPHASIS_AS_HTML: Options = {
  handlers: { strong: asTag("strong"), emphasis: asTag("em"), delete: asTag("del") },
};

/** The list markers that `source` uses. A new item with another marker would begin a new list. */
export function styleOf(source: string): Options {
  return {
    bullet: (/^[\s>]*([*+-])[ \t]/m.exec(source)?.[1] ?? "-") as Options["bullet"],
    bulletOrdered: /^[\s>]*\d+\)/.test(source) ? ")" : ".",
  };
}

const GFM = gfmToMarkdown({ tablePipeAlign: false });

export function stringify(node: Nodes, style: Options): string {
  return toMarkdown(node, { extensions: [GFM, { handlers: { text } }], rule: "-", ...style }).replace(
    /\n$/,
    "",
  );
}
