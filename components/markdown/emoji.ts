import { nameToEmoji } from "gemoji";
import type { Root } from "mdast";
import { visit } from "unist-util-visit";

// Not inside a word or a number, so that `1:100:1` and `zoo::cat::new` stay as they are.
const CODE = /(?<!\w:?):([\w+-]+):(?!\w)/g;

/** Turns GitHub's codes, such as `:tada:`, into emoji: blogs that were kept there are full of them. */
export function withEmoji(text: string): string {
  return text.replace(
    CODE,
    (code, name: string) => (Object.hasOwn(nameToEmoji, name) && nameToEmoji[name]) || code,
  );
}

export function remarkEmoji(): (tree: Root) => void {
  return (tree) =>
    visit(tree, "text", (node) => {
      node.value = withEmoji(node.value);
    });
}
