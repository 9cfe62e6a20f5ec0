import type { Note } from "../../source";
import { markdownImage, parseArguments } from "./shortcodes";
import { backticksFor, replaceInProse } from "./syntax";

const IMPORT =
  /^import\s+(?:(?<name>\w+)\s+from\s+|[\w\s{},*]+?\sfrom\s+)?["'](?<path>[^"'\n]+)["'];?[ \t]*$\n?/gm;
const EXPORT = /^export (?:const|let|default|function)\b.*(?:\n.+)*/gm;
const IMAGE_COMPONENT = /<(?:Image|Picture|img)\s(?<args>[^<>]*?)\/>/g;

/** Imports mean nothing without a bundler, except those of images, which become plain Markdown. */
export function convertMdx(markdown: string, note: Note): string {
  const imported = new Map<string, string>();
  const withoutImports = replaceInProse(markdown, IMPORT, ({ name, path = "" }) => {
    if (name) imported.set(`{${name}}`, path).set(`{${name}.src}`, path);
    note("template", `Its import of ${path} was left out.`);
    return "";
  });
  const withImages = replaceInProse(withoutImports, IMAGE_COMPONENT, ({ args = "" }) => {
    const { src = "{", alt } = parseArguments(args);
    const address = src.startsWith("{") ? imported.get(src) : src;
    return address && markdownImage(address, alt);
  });
  return replaceInProse(withImages, EXPORT, (_, [code]) => {
    note("template", "An export of its is shown as code.");
    return `${backticksFor(code, 3)}js\n${code}\n${backticksFor(code, 3)}`;
  });
}
