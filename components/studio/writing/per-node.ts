import type { Node } from "@tiptap/pm/model";

/** Remembers an answer for each node. An edit replaces only the nodes it touches, so the rest cost nothing. */
export function perNode<Answer>(compute: (node: Node) => Answer): (node: Node) => Answer {
  const answers = new WeakMap<Node, Answer>();
  return (node) => {
    if (!answers.has(node)) answers.set(node, compute(node));
    return answers.get(node) as Answer;
  };
}
