import type { Element, ElementContent, Properties, Root } from "hast";
import { fromParse5 } from "hast-util-from-parse5";
import { toHtml } from "hast-util-to-html";
import { toText } from "hast-util-to-text";
import { parseFragment } from "parse5";

/** Reads HTML as a browser would, however broken it is. */
export function parseHtml(html: string): Root {
  return fromParse5(parseFragment(html, { scriptingEnabled: false })) as Root;
}

/** What a reader would see of a title or a summary, on one line. */
export function plainText(html: string): string {
  return (/[<&]/.test(html) ? toText(parseHtml(html)) : html).replace(/\s+/g, " ").trim();
}

export function text(value: string): ElementContent {
  return { type: "text", value };
}

export function element(tagName: string, properties: Properties, children: ElementContent[] = []): Element {
  return { type: "element", tagName, properties, children };
}

export function escapeHtml(value: string): string {
  return toHtml(text(value));
}

/** An element as a string, around markup that is taken as it is. Absent attributes are left out. */
export function tag(name: string, properties: Properties, html = ""): string {
  const empty = toHtml(element(name, properties));
  const end = `</${name}>`;
  return empty.endsWith(end) ? empty.slice(0, -end.length) + html + end : empty;
}

/** Pictures, a player or a link, with a caption if there is one. Both are HTML. */
export function figure(html: string, caption?: string): string {
  return tag("figure", {}, html + (caption ? tag("figcaption", {}, caption) : ""));
}

export function codeBlock(html: string, language?: string): string {
  return tag("pre", { lang: language }, tag("code", {}, html));
}

export function attribute(node: Element | undefined, name: string): string {
  return String(node?.properties[name] ?? "").trim();
}

/** The address of the picture that an element's style puts behind it. */
export function backgroundOf(node: Element): string | undefined {
  return /url\(['"]?([^'")]+)/.exec(attribute(node, "style"))?.[1];
}

export function classesOf({ properties: { className } }: Element): string[] {
  return Array.isArray(className) ? className.map(String) : [];
}

/** Every element below a node, in the order of the text. */
export function elementsIn(parent: Root | Element, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (child.type !== "element") continue;
    found.push(child);
    elementsIn(child, found);
  }
  return found;
}

/** The first element below a node that has this name or class. */
export function findIn(parent: Element, nameOrClass: string): Element | undefined {
  return elementsIn(parent).find(
    (node) => node.tagName === nameOrClass || classesOf(node).includes(nameOrClass),
  );
}

/** What takes an element's place. Without an answer, it stays. */
export type Rule = (node: Element) => ElementContent[] | undefined;

/** Applies a rule to every element, from the inside out. */
export function replaceElements(parent: Root | Element, rule: Rule): void {
  parent.children = parent.children.flatMap((child) => {
    if (child.type !== "element") return child.type === "doctype" ? [] : [child];
    replaceElements(child, rule);
    return rule(child) ?? [child];
  });
}

/** One rule made of several, each for the elements of one class. */
export function byClass(rules: Record<string, Rule>): Rule {
  return (node) => {
    const name = classesOf(node).find((candidate) => Object.hasOwn(rules, candidate));
    return name === undefined ? undefined : rules[name]?.(node);
  };
}

export const drop: Rule = () => [];

export function renameTo(tagName: string): Rule {
  return (node) => [{ ...node, tagName }];
}
