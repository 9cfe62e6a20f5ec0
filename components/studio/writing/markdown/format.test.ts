import { EditorState, type Transaction } from "@tiptap/pm/state";
import { expect, test } from "vitest";
import { pairFootnotes } from "../extensions/pair-footnotes";
import { editing, rangeOf, retype } from "../test-editing";
import { markdownFormat } from "./format";

const { edit, open } = editing(markdownFormat);

function mark(name: string, words: string, attrs?: object) {
  return (tr: Transaction) => tr.addMark(...rangeOf(tr.doc, words), tr.doc.type.schema.mark(name, attrs));
}

function removeBlock(words: string) {
  return (tr: Transaction) => {
    const $pos = tr.doc.resolve(rangeOf(tr.doc, words)[0]);
    tr.delete($pos.before(1), $pos.after(1));
  };
}

const SPELLINGS = {
  "wrapped lines": "The _tide_ turns\nat __noon__, and\n   the OLD boats\ngo out.",
  "a gallery with captions": "![](/a.png)\n*The OLD quay*\n![](/b.png)\n*Boats*",
  "an underlined heading": "The OLD harbour\n===\nText",
  "a closed heading": "## The OLD ##\nText",
  "a list's markers": "*   one\n*   OLD\n    +   nested\n\n1) a\n1) b",
  "a very long list": `${"* an _item_\n  wrapped\n".repeat(150)}* OLD\n* the _last_`,
  "a padded table": "| Port   | Depth |\n|:-------|------:|\n| OLD    |    12 |\n| Brest  |     9 |",
  "a lazy quote": "> The OLD\ncontinues",
  "indented code": "    let OLD = 1;\n\treturn;",
  "a list that goes on after indented code": "    stir();\n\n7) Wait\n8) OLD",
  "a fence of tildes": "~~~~ js title=a\nOLD\n~~~~",
  references: "[One], [two][] and OLD [three][One] ![four][two].\n\n[one]: /1\n[two]: </2> 'Two'",
  footnotes: "OLD[^a] text.\n\n[^a]: A note\n    on two lines.",
  "inline HTML": 'Press <kbd class=key>OLD</kbd> &amp; wait&hellip; <!-- why? --> <a\n  href="/">x</a>',
  "an HTML block": '<div  class="a">\n  OLD *text*\n</div>',
  "template tags": "See [OLD]({{ site.base_url }}/a_b) and {% include x_y.html a='*b*' %} {{< ref a >}}.",
  "bare addresses": "OLD www.example.com, <https://example.com/a_b> or me@example.com.",
  "breaks and escapes": "One  \nOLD\\\n\\*three\\* 2 * 3 [sic] []()",
  "Windows line endings": "\uFEFF\r\nOne\r\nOLD\r\n\r\n\r\n- two\r\n",
  "cells beyond the heading": "| a |\n| - |\n| OLD | hidden |",
};

test.each(Object.entries(SPELLINGS))("changing a word changes nothing else: %s", (_name, source) => {
  expect(edit(source, retype("OLD", "brand new"))).toBe(source.replace("OLD", "brand new"));
});

test("new formatting is written beside the author's own", () => {
  expect(edit("A _calm_ sea\nand a red sky", mark("bold", "red"))).toBe("A _calm_ sea\nand a **red** sky");
  expect(edit("one two three", mark("italic", " two "))).toBe("one *two* three");
  expect(edit("Use `npm` now", mark("link", "npm", { href: "/a b" }))).toBe("Use [`npm`](</a b>) now");
});

test("typed punctuation stays text, but template tags and snake_case are not escaped", () => {
  const typed = "# *a* <b> snake_case [a]({{ a_b | c: '*' }}/b)";
  const saved = edit("", (tr) => tr.insertText(typed));
  expect(saved).toBe("\\# \\*a\\* \\<b> snake_case [a]({{ a_b | c: '*' }}/b)");
  expect(open(saved).doc.textContent).toBe(typed);
});

test("a new item takes its list's marker, and new lines the text's line ending", () => {
  const saved = edit("* one _1_\r\n* two three\r\n", (tr) => tr.split(rangeOf(tr.doc, " three")[0], 2));
  expect(saved).toBe("* one _1_\r\n* two\r\n* three\r\n");
});

test("an edit that is taken back restores the source", () => {
  const source = "Title\n---\n+ _a_\n+ b\n";
  expect(edit(source, (tr) => [retype("Title", "Other")(tr), retype("Other", "Title")(tr)])).toBe(source);
});

test("blocks that become neighbours do not run into each other", () => {
  expect(edit("One\n# Gone\nTwo", removeBlock("Gone"))).toBe("One\n\nTwo");
  expect(edit("- a\n\nGone\n\n    code", removeBlock("Gone"))).toBe("- a\n\n<!-- -->\n\n    code");
  expect(edit("```\nopen", (tr) => tr.insertText("After", tr.doc.content.size - 1))).toBe(
    "```\nopen\n```\n\nAfter",
  );
});

test("empty lines and a space at the end of a line are not stored", () => {
  expect(edit("One\n", (tr) => tr.insertText(" ", 4).split(5).split(7))).toBe("One\n");
  expect(edit("One\n", (tr) => tr.delete(1, 4))).toBe("");
});

test("a cell's pipes and line breaks stay in the cell", () => {
  const saved = edit("| a |\n| - |\n| b c |", (tr) => {
    retype("b", "x|y")(tr);
    tr.split(rangeOf(tr.doc, " c")[0]);
  });
  expect(saved).toBe("| a |\n| - |\n| x\\|y<br>c |");
});

test("a footnote's mark is never left without its note", () => {
  function editPaired(source: string, change: (tr: Transaction) => unknown): string {
    const state = EditorState.create({ doc: open(source).doc, plugins: [pairFootnotes] });
    const { tr } = state;
    change(tr);
    return markdownFormat.write(state.apply(tr).doc);
  }
  const source = "One[^a] two[^b] three[^A].\n\n[^a]: First\n\n[^b]: Second";
  expect(editPaired(source, removeBlock("First"))).toBe("One two[^b] three.\n\n[^b]: Second");
  expect(editPaired(source, removeBlock("One"))).toBe("[^a]: First\n\n[^b]: Second");

  const pasted = editPaired("One", (tr) =>
    tr.insert(4, tr.doc.type.schema.node("footnoteReference", { label: "9" })),
  );
  expect(pasted).toBe("One[^9]\n\n[^9]:");
});
