import type { Element, ElementContent, Root } from "hast";
import { toText } from "hast-util-to-text";
import { SKIP, visit } from "unist-util-visit";

/** Badges are written one to a line too, and belong in a row. */
const BADGE = /\.svg(\?|$)|\/\/img\.shields\.io\//;

function element(tagName: string, children: ElementContent[], className?: string): Element {
  return { type: "element", tagName, properties: className ? { className: [className] } : {}, children };
}

function isPicture({ tagName, properties, children }: Element): boolean {
  const [only, ...others] = children;
  if (tagName === "a") return only?.type === "element" && others.length === 0 && isPicture(only);
  return tagName === "img" && !BADGE.test(String(properties.src));
}

function isBareAddress(node: Element): boolean {
  const href = String(node.properties.href);
  return node.tagName === "a" && /^https?:/.test(href) && toText(node) === href && URL.canParse(href);
}

/** An article runs no other site's script, so a video or a post from elsewhere is a card that leads there. */
function card(link: Element): Element {
  const href = String(link.properties.href);
  const site = element("strong", [{ type: "text", value: new URL(href).hostname.replace(/^www\./, "") }]);
  return {
    ...link,
    properties: { href, className: ["link-card"] },
    children: [site, { type: "text", value: " " }, element("span", link.children)],
  };
}

/** The one element on each line of a paragraph, if that is all that it holds. */
function linesOf({ children }: Element): Element[] | undefined {
  const isLine = (node: ElementContent, index: number) =>
    index % 2 === 0 ? node.type === "element" : node.type === "text" && /^ *\n *$/.test(node.value);
  return children.every(isLine) ? children.filter((node) => node.type === "element") : undefined;
}

function figuresOf(lines: Element[]): Element[] | undefined {
  const figures: Element[] = [];
  for (const line of lines) {
    const last = figures.at(-1);
    if (isPicture(line) || /^(audio|video)$/.test(line.tagName)) figures.push(element("figure", [line]));
    else if (!last && isBareAddress(line)) figures.push(element("figure", [card(line)]));
    else if (line.tagName === "em" && last?.children.length === 1)
      last.children.push(element("figcaption", line.children));
    else return undefined;
  }
  return figures;
}

/**
 * Gives plain Markdown figures. In a paragraph of nothing but pictures, one to a line, a line in italics is the
 * caption of the picture above it, and several pictures are a gallery. An address by itself is a card.
 */
export function rehypeFigures(): (tree: Root) => void {
  return (tree) =>
    visit(tree, "element", (node, index = 0, parent) => {
      if (node.tagName === "section") return SKIP;
      const lines = node.tagName === "p" ? linesOf(node) : undefined;
      const figures = lines && figuresOf(lines);
      if (!parent || !lines?.[0] || !figures?.[0] || (lines.length === 1 && isPicture(lines[0]))) return;
      parent.children[index] = figures.length > 1 ? element("div", figures, "gallery") : figures[0];
      return SKIP;
    });
}
