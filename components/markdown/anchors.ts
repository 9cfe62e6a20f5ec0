import GithubSlugger from "github-slugger";
import type { Element, Root } from "hast";
import { toText } from "hast-util-to-text";
import { visit } from "unist-util-visit";
import { ID_PREFIX } from "./allowed-html";
import { isHeading } from "./headings";

function elementsOf(tree: Root | Element): Element[] {
  const elements: Element[] = [];
  visit(tree, "element", (node) => void elements.push(node));
  return elements;
}

function linkToItself(heading: Element, slugger: GithubSlugger): void {
  // An id is also a global variable, and a leading underscore could shadow one that Next.js reads.
  const text = toText(heading).replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, "");
  const id = slugger.slug(text || "section");
  heading.properties.id = id;
  if (elementsOf(heading).some((node) => node.tagName === "a")) return;
  const properties = { href: `#${id}`, className: ["heading-anchor"] };
  heading.children = [{ type: "element", tagName: "a", properties, children: heading.children }];
}

/** Gives each heading an address, and points links within the text at the ids that the sanitiser prefixed. */
export function rehypeAnchors(): (tree: Root) => void {
  return (tree) => {
    const elements = elementsOf(tree);
    const targets = new Set(elements.flatMap(({ properties }) => [properties.id, properties.name]));
    const slugger = new GithubSlugger();
    for (const node of elements) {
      const { href, id } = node.properties;
      if (typeof href === "string" && href.startsWith("#") && targets.has(ID_PREFIX + href.slice(1))) {
        node.properties.href = `#${ID_PREFIX}${href.slice(1)}`;
      }
      if (isHeading(node) && !id) linkToItself(node, slugger);
    }
  };
}
