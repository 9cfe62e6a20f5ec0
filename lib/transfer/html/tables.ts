import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import { defaultHandlers, type State } from "hast-util-to-mdast";
import type { RootContent, TableCell } from "mdast";
import { ANCHOR, NOTE_MARK } from "./anchors";
import { captionOf } from "./figures";
import { inlineHtml, oneLine } from "./phrasing";
import { attribute, classesOf, element, elementsIn, findIn } from "./tree";

const KEPT_ATTRIBUTES = ["href", "src", "alt", "title", "poster", "controls", "colSpan", "rowSpan", "start"];

/** Markdown's tables have no merged cells, and one line in each. */
function needsHtml(table: Element): boolean {
  const parts = elementsIn(table);
  const isRich = ({ tagName, properties: { colSpan, rowSpan } }: Element) =>
    /^(pre|ul|ol|table|blockquote)$/.test(tagName) || Number(colSpan) > 1 || Number(rowSpan) > 1;
  // Inside HTML, a footnote's mark would be plain text.
  return parts.some(isRich) && !parts.some(({ tagName }) => tagName === NOTE_MARK);
}

function unstyled(node: ElementContent): ElementContent[] {
  if (node.type !== "element") return node.type === "text" ? [node] : [];
  if (node.tagName === ANCHOR) return [{ ...node, tagName: "a" }];
  if (/^(style|colgroup)$/.test(node.tagName)) return [];
  const children = node.children.flatMap(unstyled);
  if (/^(span|font)$/.test(node.tagName)) return children;
  const kept = Object.entries(node.properties).filter(([name]) => KEPT_ATTRIBUTES.includes(name));
  return [element(node.tagName, Object.fromEntries(kept), children)];
}

function alignmentOf(cell: Element): string | undefined {
  const hints = `${attribute(cell, "style")} ${classesOf(cell).join(" ")}`;
  return /text-align(?:-|: *)(center|right)/.exec(hints)?.[1];
}

export function table(state: State, node: Element): RootContent[] {
  // An empty line would end the block of HTML.
  if (needsHtml(node)) return [{ type: "html", value: toHtml(unstyled(node)).replace(/\n/g, "&#10;") }];
  const parts = elementsIn(node);
  for (const part of parts) part.properties.align ??= alignmentOf(part);
  const label = findIn(node, "caption");
  const caption: RootContent = { type: "paragraph", children: label ? captionOf(state, label) : [] };
  const hasCells = parts.some(({ tagName }) => tagName === "td" || tagName === "th");
  return hasCells ? [defaultHandlers.table(state, node), caption] : [caption];
}

export function cell(state: State, node: Element): TableCell {
  const spans = defaultHandlers.td(state, { ...node, children: [] });
  return { ...spans, children: oneLine(state, node, inlineHtml("<br>")) };
}
