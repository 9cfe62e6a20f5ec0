import type { Element } from "hast";
import type { State } from "hast-util-to-mdast";
import type { Paragraph, PhrasingContent, RootContent } from "mdast";
import { marked, oneLine } from "./phrasing";

const newLine = (): PhrasingContent => ({ type: "text", value: "\n" });

function isExhibit(node: PhrasingContent | undefined): boolean {
  if (node?.type === "html") return /^<(audio|video) /.test(node.value);
  if (node?.type !== "link") return node?.type === "image";
  const [only, ...others] = node.children;
  return (
    others.length === 0 && (only?.type === "image" || (only?.type === "text" && only.value === node.url))
  );
}

/** The pictures and captions of a block that holds nothing else. */
function exhibitsOf(block: RootContent): PhrasingContent[] | undefined {
  if (block.type !== "paragraph") return undefined;
  const parts = block.children.filter(
    (node) => node.type !== "break" && (node.type !== "text" || node.value.trim()),
  );
  const isCaption = (index: number) => parts[index]?.type === "emphasis" && isExhibit(parts[index - 1]);
  return parts.every((part, index) => isExhibit(part) || isCaption(index)) ? parts : undefined;
}

function paragraphOf(lines: PhrasingContent[]): Paragraph {
  return {
    type: "paragraph",
    children: lines.flatMap((line, index) => (index > 0 ? [newLine(), line] : [line])),
  };
}

export function captionOf(state: State, node: Element): PhrasingContent[] {
  return marked("emphasis", oneLine(state, node, { type: "text", value: " " }));
}

/**
 * Writes a figure in plain Markdown, which the website shows as one again: a picture on each line of one
 * paragraph, and a caption in italics on the line below its picture.
 */
export function figure(state: State, node: Element): RootContent[] {
  const label = node.children.find(
    (child): child is Element => child.type === "element" && child.tagName === "figcaption",
  );
  const caption = label ? captionOf(state, label) : [];
  const blocks = state.toFlow(
    state.all({ ...node, children: node.children.filter((child) => child !== label) }),
  );
  const exhibits = blocks.map(exhibitsOf);
  const lines = exhibits.every((parts) => parts !== undefined) ? exhibits.flat() : undefined;
  if (lines?.length === 1) return [paragraphOf([...lines, ...caption])];
  return [...(lines ? [paragraphOf(lines)] : blocks), paragraphOf(caption)];
}
