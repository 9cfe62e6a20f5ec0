import { isDictionary } from "../values";

const INLINE = ["text", "link"];

/** The children that each node of Strapi's block editor may have. */
const childrenOf = new Map([
  ["paragraph", INLINE],
  ["heading", INLINE],
  ["quote", INLINE],
  ["code", INLINE],
  ["image", INLINE],
  ["list", ["list", "list-item"]],
  ["list-item", INLINE],
  ["link", ["text"]],
]);

const TOP_LEVEL = ["paragraph", "heading", "quote", "code", "image", "list"];

function isNode(node: unknown, allowed: readonly string[]): boolean {
  if (!isDictionary(node) || !allowed.includes(node.type as string)) return false;
  if (node.type === "text") return typeof node.text === "string";
  if (node.type === "heading" && ![1, 2, 3, 4, 5, 6].includes(node.level as number)) return false;
  if (node.type === "list" && node.format !== "ordered" && node.format !== "unordered") return false;
  if (
    node.type === "link" &&
    (typeof node.url !== "string" || /^\s*(javascript|vbscript|data):/i.test(node.url))
  ) {
    return false;
  }
  const allowedChildren = childrenOf.get(node.type as string) ?? [];
  return Array.isArray(node.children) && node.children.every((child) => isNode(child, allowedChildren));
}

export function isBlock(node: unknown): boolean {
  return isNode(node, TOP_LEVEL);
}

export function textOfBlocks(nodes: unknown): string {
  if (!Array.isArray(nodes)) return "";
  return nodes
    .filter(isDictionary)
    .map((node) => {
      if (typeof node.text === "string") return node.text;
      return node.type === "link" ? textOfBlocks(node.children) : `${textOfBlocks(node.children)} `;
    })
    .join("");
}
