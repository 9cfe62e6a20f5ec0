import type { Nodes, Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { toString } from "mdast-util-to-string";
import { gfm } from "micromark-extension-gfm";
import { visit } from "unist-util-visit";

interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export function parseMarkdown(markdown: string): Root {
  return fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
}

export function nodesOf(markdown: string): Nodes[] {
  const nodes: Nodes[] = [];
  visit(parseMarkdown(markdown), (node) => void nodes.push(node));
  return nodes;
}

export function spanOf({ position }: Nodes): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

/** Changes the text in place, so that the rest stays as its author wrote it. Edits must not overlap. */
export function applyEdits(markdown: string, edits: Edit[]): string {
  const ordered = edits.toSorted((a, b) => a.start - b.start);
  const pieces = ordered.map(
    ({ start, text }, index) => markdown.slice(ordered[index - 1]?.end ?? 0, start) + text,
  );
  return pieces.join("") + markdown.slice(ordered.at(-1)?.end ?? 0);
}

/** Makes the test of whether an offset lies within a node of one of these types. */
export function within(markdown: string, ...types: Nodes["type"][]): (offset: number) => boolean {
  const spans = nodesOf(markdown)
    .filter(({ type }) => types.includes(type))
    .map(spanOf);
  return (offset) => spans.some(({ start, end }) => start <= offset && offset < end);
}

/** Replaces the matches that do not begin inside a code sample. A replacement of `undefined` keeps one. */
export function replaceInProse(
  markdown: string,
  pattern: RegExp,
  replace: (groups: Partial<Record<string, string>>, match: RegExpExecArray) => string | undefined,
): string {
  const matches = [...markdown.matchAll(pattern)];
  if (matches.length === 0) return markdown;
  const isCode = within(markdown, "code", "inlineCode");
  const edits = matches
    .filter((match) => !isCode(match.index + Math.max(match[0].search(/\S/), 0)))
    .map((match) => ({
      start: match.index,
      end: match.index + match[0].length,
      text: replace(match.groups ?? {}, match) ?? match[0],
    }));
  return applyEdits(markdown, edits);
}

/** The words of one line, without its inline Markdown and its commonest HTML. */
export function plainText(line: string): string {
  const untagged = line
    .replace(/<\/?(p|div|br)\b[^<>]*>/gi, " ")
    .replace(/<\/?(a|b|i|em|strong|code|span)\b[^<>]*>/g, "");
  // After a first word, nothing can start a list or a heading.
  return toString(parseMarkdown(`x ${untagged}`)).slice(2);
}

/** More backticks than the code has in a row. */
export function backticksFor(code: string, atLeast: number): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(longest + 1, atLeast));
}

export function inlineCode(code: string): string {
  const ticks = backticksFor(code, 1);
  return code.includes("`") ? `${ticks} ${code} ${ticks}` : ticks + code + ticks;
}
