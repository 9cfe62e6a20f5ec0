import { backticksFor, replaceInProse } from "./syntax";

/** Stands in for the braces of text that only looks like a template tag. No text has this non-character. */
const BRACE = "\uFDD0";

/** A tag, with its line if it has that to itself. */
function wrapper(name: string): string {
  const tag = String.raw`\{%-?\s*${name}\s*-?%\}`;
  return String.raw`(?:^[ \t]*${tag}[ \t]*\n|${tag})`;
}

const RAW = new RegExp(`${wrapper("raw")}([^]*?)${wrapper("endraw")}`, "gm");
/** How Hugo and Zola write a shortcode that is to be shown, not run. */
const ESCAPED_SHORTCODE = /(\{\{[<%]?|\{%)\/\*([^]*?)\*\/([>%]?\}\}|%\})/g;
const HIGHLIGHT =
  /(?:\{%-?|\{\{[<%])\s*highlight\s+"?(?<language>[\w#+.-]*)[^}]*\}\}?(?<code>[^]*?)(?:\{%-?\s*endhighlight\s*-?%\}|\{\{[<%]\s*\/\s*highlight\s*[>%]\}\})/g;
const COMMENT =
  /\{%-?\s*comment\s*-?%\}(?<liquid>[^]*?)\{%-?\s*endcomment\s*-?%\}|\{#\s(?<tera>[^]*?)\s#\}|\{\/\*(?<mdx>[^]*?)\*\/\}/g;

function shield(text: string): string {
  return text.replaceAll("{", BRACE);
}

export function unshield(text: string): string {
  return text.replaceAll(BRACE, "{");
}

/** Drops Liquid's `raw` wrappers, even inside code, and shields what they held from the later steps. */
export function unwrapRaw(markdown: string): string {
  return markdown.replace(RAW, (_, text: string) => shield(text));
}

export function unescapeShortcodes(markdown: string): string {
  return markdown.replace(ESCAPED_SHORTCODE, (_, ...parts: string[]) => shield(parts.slice(0, 3).join("")));
}

/** Jekyll's and Hugo's `highlight` blocks become fenced code, indented as the tag was. */
export function fenceHighlights(markdown: string): string {
  return replaceInProse(markdown, HIGHLIGHT, ({ language, code = "" }, { 0: whole, index }) => {
    const before = markdown.slice(markdown.lastIndexOf("\n", index) + 1, index);
    const indent = /^[ \t]*/.exec(before)?.[0] ?? "";
    const lines = code.replace(/^[ \t]*\n|\s+$/g, "").split("\n");
    const isIndented = lines.every((line) => line.startsWith(indent) || !line.trim());
    const fence = backticksFor(code, 3);
    return [
      ...(before.trim() ? ["", indent + fence + language] : [fence + language]),
      ...lines.map((line) => shield(isIndented ? line : indent + line)),
      indent + fence,
      ...(/^[ \t]*\S/.test(markdown.slice(index + whole.length)) ? [indent] : []),
    ].join("\n");
  });
}

/** A template's comment becomes HTML's: still there for the editor, and still hidden from readers. */
export function hideComments(markdown: string): string {
  return replaceInProse(markdown, COMMENT, ({ liquid, tera, mdx }) => {
    const text = (liquid ?? tera ?? mdx ?? "").trim().replace(/\s+/g, " ").replaceAll("-->", "--&gt;");
    return `<!-- ${shield(text)} -->`;
  });
}
