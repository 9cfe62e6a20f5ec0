import type { Definition, Html, Image, ImageReference, Link, LinkReference, Nodes } from "mdast";
import type { PostLinks } from "../post-links";
import type { HeldTags } from "./held-tags";
import { applyEdits, inlineCode, nodesOf, spanOf, type Edit } from "./syntax";

type Use = Link | Image | LinkReference | ImageReference;

const HTML_TAG = /<(?<name>a|img|source|video|audio|iframe)\s(?:"[^"]*"|'[^']*'|[^<>"'])*>/gi;
const ADDRESS_ATTRIBUTE =
  /(?<=\s)(?<name>href|src|srcset|poster)\s*=\s*(?<value>"[^"]*"|'[^']*'|[^\s>]+?(?=\s|\/?>))/gi;

function isUse(node: Nodes): node is Use {
  return ["link", "image", "linkReference", "imageReference"].includes(node.type);
}

/** The offset of the bracket that closes the node's text. */
function labelEnd(markdown: string, node: Use | Definition): number {
  const { start, end } = spanOf(node);
  if (node.type === "definition") return markdown.indexOf("]:", start);
  if ("children" in node)
    return markdown.indexOf("]", Math.max(start, ...node.children.map((child) => spanOf(child).end)));
  if (node.type === "image") return markdown.lastIndexOf("](", end - 2);
  return node.referenceType === "shortcut" ? end - 1 : markdown.lastIndexOf("][", end - 2);
}

function withAddress(markdown: string, node: Link | Image | Definition, address: string): Edit[] {
  if (address === node.url) return [];
  const target = address + (node.title ? ` "${node.title.replace(/["\\]/g, "\\$&")}"` : "");
  const text = node.type === "definition" ? `]: ${target}` : `](${target})`;
  return [{ start: labelEnd(markdown, node), end: spanOf(node).end, text }];
}

/** Leaves a link's text, followed by a footnote's mark. */
function asFootnote(markdown: string, node: Use, label: string): Edit[] {
  const { start, end } = spanOf(node);
  return [
    { start, end: markdown.indexOf("[", start) + 1, text: "" },
    // Followed by a bracket or a colon, the mark would be read as a link or a definition.
    { start: labelEnd(markdown, node), end, text: label + (/[(:]/.test(markdown.charAt(end)) ? "\\" : "") },
  ];
}

async function htmlEdits(markdown: string, node: Html, links: PostLinks, held: HeldTags): Promise<Edit[]> {
  const { start: offset, end } = spanOf(node);
  const edits: Edit[] = [];
  for (const tag of markdown.slice(offset, end).matchAll(HTML_TAG)) {
    const alt = /\salt\s*=\s*(["'])(.*?)\1/is.exec(tag[0])?.[2];
    const image = tag.groups?.name?.toLowerCase() === "img" ? { alt: alt && held.restore(alt) } : undefined;
    for (const { 0: whole, index, groups: { name = "", value = "" } = {} } of tag[0].matchAll(
      ADDRESS_ATTRIBUTE,
    )) {
      const start = offset + tag.index + index;
      const written = value.replace(/^["']|["']$/g, "");
      if (held.areIn(written)) {
        edits.push({ start, end: start, text: "data-" });
        continue;
      }
      let rewritten = written;
      const addresses = /srcset/i.test(name) ? written.match(/(?<=^\s*|,\s*)[^\s,]+/g) : [written];
      for (const address of addresses ?? []) {
        const replacement = await links.rewrite(address, image);
        rewritten = rewritten.replace(address, () => replacement);
      }
      if (rewritten !== written)
        edits.push({ start, end: start + whole.length, text: `${name}="${rewritten}"` });
    }
  }
  return edits;
}

/**
 * Points links and images at their new addresses. One whose address holds a template tag would lead nowhere,
 * so its text stays in the sentence and the address moves to a footnote.
 */
export async function rewriteLinks(markdown: string, links: PostLinks, held: HeldTags): Promise<string> {
  const nodes = nodesOf(markdown);
  const definitions = nodes.filter((node) => node.type === "definition");
  const footnotes = new Map<string, string>();
  const edits: Edit[] = [];

  for (const node of nodes) {
    if (node.type === "html") edits.push(...(await htmlEdits(markdown, node, links, held)));
    if (!isUse(node) || !/[![]/.test(markdown.charAt(spanOf(node).start)) || !node.position) continue;
    const url = "url" in node ? node.url : definitions.find((d) => d.identifier === node.identifier)?.url;
    if (url && held.areIn(url)) {
      const address = held.restore(url);
      const label = footnotes.get(address) ?? `[^address-${footnotes.size + 1}]`;
      footnotes.set(address, label);
      edits.push(...asFootnote(markdown, node, label));
    } else if ("url" in node) {
      const image = node.type === "image" ? { alt: held.restore(node.alt ?? "") } : undefined;
      edits.push(...withAddress(markdown, node, await links.rewrite(node.url, image)));
    }
  }

  for (const node of definitions) {
    const address = held.restore(node.url);
    if (!held.areIn(node.url)) edits.push(...withAddress(markdown, node, await links.rewrite(node.url)));
    else if (footnotes.has(address)) edits.push({ ...spanOf(node), text: "" });
    // Unused, it was invisible. With the spaces of its tag back, it would be a paragraph.
    else edits.push({ ...spanOf(node), text: `<!-- [${node.label}]: ${address} -->` });
  }

  const notes = [...footnotes].map(([address, label]) => `${label}: ${inlineCode(address)}`);
  return `${applyEdits(markdown, edits).trimEnd()}\n\n${notes.join("\n")}`;
}
