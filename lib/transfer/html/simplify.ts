import type { Element, ElementContent, Root } from "hast";
import { toText } from "hast-util-to-text";
import { attribute, element, elementsIn, replaceElements, text, type Rule } from "./tree";

/** The page that a reader can open, for players that only work inside a frame. */
const PLAYER_PAGES: [player: RegExp, page: string][] = [
  [
    /^https?:\/\/(?:www\.)?youtube(?:-nocookie)?\.com\/(?:embed|v)\/(?!videoseries)([\w-]+).*/,
    "https://www.youtube.com/watch?v=$1",
  ],
  [/^https?:\/\/player\.vimeo\.com\/video\/(\d+)(?!\d|\?h=).*/, "https://vimeo.com/$1"],
  [/^(https:\/\/open\.spotify\.com)\/embed(\/[^?]+).*/, "$1$2"],
  [/^(https:\/\/gist\.github\.com\/[^?]+)\.js(\?.*)?$/, "$1"],
];

const ADDRESS =
  /(https?:\/\/[^\s<>"]*[^\s<>"'.,:;!?)\]”’]|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)*\.[a-z]{2,})/i;
const SCRIPT_ADDRESS = /^\s*(javascript|vbscript|data):/i;

/** What cannot work in an article, by the name that the report gives it. */
const LOSSES: Record<string, string> = {
  script: "a script",
  svg: "an inline drawing",
  form: "a form",
  canvas: "a canvas",
};

export function linkTo(address: string, label: string = address): Element {
  return element("a", { href: address }, [text(label || address)]);
}

/** An article runs no script, so what was embedded becomes a link on a line of its own. */
function embed(address: string): ElementContent[] | undefined {
  const url = address.replace(/^\/\//, "https://");
  if (!url || url === "about:blank" || SCRIPT_ADDRESS.test(url)) return undefined;
  const page = PLAYER_PAGES.reduce((result, [player, template]) => result.replace(player, template), url);
  return [element("div", {}, [linkTo(page)])];
}

function player(node: Element): ElementContent[] {
  const sources = [node, ...elementsIn(node).filter(({ tagName }) => tagName === "source")];
  const src = sources.map((source) => attribute(source, "src")).find(Boolean);
  const poster = attribute(node, "poster") || undefined;
  return src ? [element(node.tagName, { src, poster, controls: true })] : [];
}

const RULES: Record<string, Rule> = {
  a(node) {
    const href = attribute(node, "href");
    if (!href || SCRIPT_ADDRESS.test(href)) return [{ ...node, tagName: "span" }];
    node.properties.href = href;
  },
  img(node) {
    // Lazy loaders keep a placeholder in `src`.
    const src = ["dataLazySrc", "dataSrc", "src"].map((name) => attribute(node, name)).find(Boolean);
    if (!src) return [];
    node.properties.src = src;
  },
  audio: player,
  video: player,
  iframe: (node) => embed(attribute(node, "dataSrc") || attribute(node, "src")) ?? [],
  embed: (node) => embed(attribute(node, "src")),
  object: (node) => embed(attribute(node, "data")),
  script: (node) =>
    attribute(node, "src").includes("//gist.github.com/") ? embed(attribute(node, "src")) : undefined,
  math: (node) => [element("code", {}, [text(attribute(node, "dataLatex") || toText(node))])],
  // A lazy loader repeats its picture there.
  noscript: () => [],
};

/** Markdown would make links of bare addresses anyway, and reads these as they were meant. */
function linkAddresses(parent: Root | Element): void {
  parent.children = parent.children.flatMap((child) => {
    if (child.type === "element" && !/^(a|code|pre|kbd|samp|tt)$/.test(child.tagName)) linkAddresses(child);
    if (child.type !== "text" || !/:\/\/|@/.test(child.value)) return [child];
    return child.value.split(ADDRESS).map((part, index) => {
      if (index % 2 === 0) return text(part);
      return linkTo(part.includes("://") ? part : `mailto:${part}`, part);
    });
  });
}

/** Reduces HTML to what an article can hold. Answers the kinds of thing that had to be left out. */
export function simplify(tree: Root): string[] {
  const lost = new Set<string>();
  replaceElements(tree, (node) => {
    const replacement = Object.hasOwn(RULES, node.tagName) ? RULES[node.tagName]?.(node) : undefined;
    if (replacement || !Object.hasOwn(LOSSES, node.tagName)) return replacement;
    lost.add(String(LOSSES[node.tagName]));
    // A form may wrap text that is worth keeping.
    if (node.tagName !== "form") return [];
    replaceElements(node, ({ tagName }) =>
      /^(input|select|textarea|button|label)$/.test(tagName) ? [] : undefined,
    );
  });
  linkAddresses(tree);
  return [...lost];
}
