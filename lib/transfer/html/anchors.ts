import { slug } from "github-slugger";
import type { Element, Root } from "hast";
import { toText } from "hast-util-to-text";
import { attribute, element, elementsIn, findIn, replaceElements } from "./tree";

/** The names of the elements that stand for Markdown's own constructs until the text is written. */
export const NOTE_MARK = "note-mark";
export const NOTE = "note-text";
export const ANCHOR = "link-target";

function fragmentOf(link: Element | undefined): string | undefined {
  return /^#(.+)/.exec(attribute(link, "href"))?.[1];
}

/** A raised link to a list item further down is a footnote. One text may use an id twice, so order matters. */
export function findFootnotes(tree: Root): void {
  const marks = new Map<string, Element[]>();
  const notes: Element[] = [];
  for (const node of elementsIn(tree)) {
    const target = node.tagName === "sup" ? fragmentOf(findIn(node, "a")) : undefined;
    if (target) marks.set(target, [...(marks.get(target) ?? []), node]);
    const id = attribute(node, "id");
    const own = node.tagName === "li" ? marks.get(id) : undefined;
    if (!own) continue;

    const label = String(notes.length + 1);
    const markIds = own.flatMap((mark) => [mark, ...elementsIn(mark)]).map((part) => attribute(part, "id"));
    replaceElements(node, (link) => (markIds.includes(fragmentOf(link) ?? "#") ? [] : undefined));
    notes.push(element(NOTE, { label }, node.children));
    for (const mark of own) Object.assign(mark, element(NOTE_MARK, { label }));
    Object.assign(node, element(NOTE, {}));
    marks.delete(id);
  }
  if (notes.length === 0) return;
  replaceElements(tree, (node) => {
    const isEmptied = node.tagName === NOTE || (node.tagName === "ol" && !findIn(node, "li"));
    return isEmptied ? [] : undefined;
  });
  tree.children.push(...notes);
}

/** Keeps the ids that links within the text point at. A heading whose id follows from its words needs none. */
export function keepAnchors(tree: Root): void {
  const targets = new Set(elementsIn(tree).map(fragmentOf));
  replaceElements(tree, (node) => {
    const id = attribute(node, "id") || attribute(node, "name");
    if (!targets.has(id) || (/^h\d$/.test(node.tagName) && slug(toText(node)) === id)) return undefined;
    const anchor = element(ANCHOR, { id });
    const holdsText = /^(h\d|p|li|td|th|dt|dd)$/.test(node.tagName);
    return holdsText ? [{ ...node, children: [anchor, ...node.children] }] : [anchor, node];
  });
}
