import type { Element, Root } from "hast";
import {
  attribute,
  backgroundOf,
  byClass,
  drop,
  element,
  findIn,
  parseHtml,
  renameTo,
  replaceElements,
  text,
  type Rule,
} from "../../html/tree";
import { hasBlocks, resolveBlocks } from "./blocks";
import { addParagraphs } from "./paragraphs";
import { expandShortcodes } from "./shortcodes";
import type { Surroundings } from "./surroundings";

/** Where a theme would cut a text short, or into pages. */
const BREAKS = /<!--\s*(more\b[^>]*|nextpage|noteaser)\s*-->/g;

/** The editor shows an emoji as a picture, and that is sometimes saved. */
const emoji: Rule = (node) => (node.tagName === "img" ? [text(attribute(node, "alt"))] : undefined);

/** The block's other link is a button, and its frame a preview, of the same file. */
const file: Rule = (node) => {
  const link = findIn(node, "a");
  return link && [element("p", {}, [link])];
};

/** A poem keeps its lines, but is no code. */
const verse: Rule = (node) => {
  const breakLines = (parent: Element): Element["children"] =>
    parent.children.flatMap((child) => {
      if (child.type === "element") return [{ ...child, children: breakLines(child) }];
      if (child.type !== "text") return [];
      return child.value
        .split("\n")
        .flatMap((line, index) => (index > 0 ? [element("br", {}), text(line)] : [text(line)]));
    });
  return [element("p", {}, breakLines(node))];
};

/** An old cover has its picture as a background. */
const cover: Rule = (node) => {
  const src = backgroundOf(node);
  return src
    ? [element("figure", {}, [element("img", { src })]), element("div", {}, node.children)]
    : undefined;
};

/** A gallery was a list before WordPress 5.9. */
const gallery: Rule = (node) => {
  replaceElements(node, ({ tagName, children }) =>
    tagName === "ul" || tagName === "li" ? children : undefined,
  );
  return [{ ...node, tagName: "figure" }];
};

const blockRules = byClass({
  emoji,
  "wp-smiley": emoji,
  "wp-block-file": file,
  "wp-block-verse": verse,
  "wp-block-cover": cover,
  "wp-block-cover-image": cover,
  "wp-block-cover__image-background": (node) =>
    node.tagName === "img" ? [element("figure", {}, [node])] : cover(node),
  "wp-block-gallery": gallery,
  "wp-block-jetpack-slideshow": gallery,
  "wp-block-jetpack-tiled-gallery": gallery,
  "wp-block-spacer": drop,
  "wp-caption": renameTo("figure"),
  "wp-caption-text": renameTo("figcaption"),
});

/** A post's text as WordPress would show it, whichever editor it was written in. */
export function readBody(content: string, site: Surroundings): Root {
  const isBlocks = hasBlocks(content);
  const html = (isBlocks ? resolveBlocks(content, site) : content).replace(BREAKS, "\n\n");
  const tree = parseHtml(addParagraphs(expandShortcodes(html, site), { lineBreaks: !isBlocks }));
  replaceElements(tree, blockRules);
  return tree;
}
