import { replaceInProse } from "./syntax";

const CONTENTS_MARKER = /^ *(?:[*-]|1\.) .*\n *\{: ?toc\}\n?/gm;
/** Kramdown's `{: .class key="value"}` and a heading's `{#id}`, which only style what they follow. */
const STYLING = String.raw`\{:(?: *(?:[.#][\w-]+|[\w-]+=(?:"[^"\n]*"|'[^'\n]*')))+ *\}`;
const ATTRIBUTES = new RegExp(String.raw`^[ >]*${STYLING} *\n|${STYLING}| \{#[\w-]+\}(?<=^#.*) *$`, "gm");
const SPACED_IMAGE =
  /(?<=!\[[^\]\n]*\]\()(?<address>[^\s()<>"'{][^\n()<>"'{]* [^\n()<>"'{]*\.\w{3,4})(?=\)| ")/g;
const DEFINITION_AFTER_TEXT =
  /^(?=\[(?!\^)[^\]\n]+\]: +(?:https?:|\/|\{[{%]))(?<=^(?! {0,3}\[[^\]]+\]:) *\S.*\n)/gm;

/** Rewrites what other Markdown processors understand, and CommonMark would show as stray punctuation. */
export function toCommonMark(markdown: string): string {
  let text = replaceInProse(markdown, CONTENTS_MARKER, () => "");
  text = replaceInProse(text, ATTRIBUTES, () => "");
  text = replaceInProse(text, SPACED_IMAGE, ({ address }) => `<${address}>`);
  return replaceInProse(text, DEFINITION_AFTER_TEXT, () => "\n");
}
