import type { Node } from "@tiptap/pm/model";
import { perNode } from "../per-node";

function normalised(label: string): string {
  return label.trim().replace(/\s+/g, " ").toLowerCase();
}

const labelsIn: (node: Node) => string[] = perNode((node) => {
  if (node.type.name === "rawBlock") {
    return [...node.textContent.matchAll(/^ *\[((?:\\.|[^\\[\]])+)\]:/gm)].map(([, label = ""]) =>
      normalised(label),
    );
  }
  const inner = node.isTextblock ? [] : node.children.flatMap(labelsIn);
  return node.type.name === "footnote" ? [normalised(`^${node.attrs.label}`), ...inner] : inner;
});

/**
 * `[this]` is a link, and `[^1]` a footnote, only if the document defines it. This answers stand-ins
 * for the definitions that `text` uses: put before it, they let it be read apart from the rest.
 */
export function definitionsFor(text: string, doc: Node): string {
  const used = new Set(
    [...text.matchAll(/\[((?:\\.|[^\\[\]])+)\]/g)].map(([, label = ""]) => normalised(label)),
  );
  const defined = used.size > 0 ? labelsIn(doc).filter((label) => used.has(label)) : [];
  return `${defined.map((label) => `[${label}]: #\n\n`).join("")}***\n\n`;
}
