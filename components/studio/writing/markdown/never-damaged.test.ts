import type { Node } from "@tiptap/pm/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toHtml } from "@/components/markdown/to-html";
import { replaceContent } from "../replace-content";
import { editing, rangeOf } from "../test-editing";
import { markdownFormat } from "./format";

const { edit, open } = editing(markdownFormat);
const RUNS = { seed: 5, numRuns: 100 };

const INLINE = [
  "tide",
  "_low_",
  "**high water**",
  "`a|b`",
  "[chart](/c 'T')",
  "[ref]",
  "![alt](/i.png)",
  "x[^n]",
  "<kbd>K</kbd>",
  "{{ a_b }}",
  "&copy;",
  "\\*",
  "2 * 3",
  "~~old~~",
  "www.example.com",
  "潮 🌊",
  "a_b",
];
const line = fc
  .array(fc.constantFrom(...INLINE), { minLength: 1, maxLength: 4 })
  .map((words) => words.join(" "));

const SHAPES = [
  "$\n$",
  "$  \n$",
  "## $ ##",
  "$\n===",
  "> $\n$",
  "* $\n* [x] $\n    + $",
  "1) $\n\n1) $",
  "7) $\n8) $",
  "| $ | b |\n|:--|--:|\n| c   | d |",
  "~~~ js\n$\n~~~",
  "    $",
  "<div>\n$\n</div>",
  "{% include a.html %}",
  "* * *",
];
const block = fc
  .tuple(fc.constantFrom(...SHAPES), fc.infiniteStream(line))
  .map(([shape, lines]) => shape.replaceAll("$", () => lines.next().value));

const article = fc
  .tuple(
    fc.array(block, { minLength: 1, maxLength: 5 }),
    fc.constantFrom("\n\n", "\n\n\n", " \n \n"),
    fc.boolean(),
  )
  .map(([blocks, gap, windows]) => {
    const text = [...blocks, "[ref]: /r", "[^n]: A note.\n"].join(gap);
    return windows ? text.replaceAll("\n", "\r\n") : text;
  });

const SCRAPS = [
  ..."\n\n\r\t *_`#>-[]()<|\\!:~=a\0\uFEFF",
  "    ",
  "```",
  "1. ",
  "[a]: b",
  "[^a]: ",
  "{{",
  "}}",
  "<!--",
];
const noise = fc
  .array(fc.constantFrom(...SCRAPS), { maxLength: 30, size: "max" })
  .map((scraps) => scraps.join(""));

function rendered(markdown: string): string {
  // A heading's address follows its text.
  return toHtml(markdown, "https://example.com/")
    .replace(/ (id|href)="(https:\/\/example.com\/#)?[^"/]*"/g, "")
    .replace(/\s+/g, " ");
}

/** The places in the middle of a word of prose. */
function insideWords(doc: Node): number[] {
  const places: number[] = [];
  doc.descendants(({ text = "" }, pos) => {
    for (const { index } of text.matchAll(/tide|low|water|chart|note|old/g)) places.push(pos + index + 1);
  });
  return places;
}

test("any text at all is saved byte for byte when it is not edited", () => {
  fc.assert(
    fc.property(fc.oneof(article, noise), (text) => {
      expect(edit(text, () => undefined)).toBe(text);
    }),
    { ...RUNS, numRuns: RUNS.numRuns * 3 },
  );
});

test("typing inside a word adds those letters to the source, and nothing else", () => {
  fc.assert(
    fc.property(article, fc.nat(), (text, choice) => {
      const saved = edit(text, (tr) => {
        const places = insideWords(tr.doc);
        tr.insertText("QQ", places[choice % places.length]);
      });
      expect(saved).toContain("QQ");
      expect(saved.replace("QQ", "")).toBe(text);
    }),
    RUNS,
  );
});

test("a block that is written anew, with no source to go by, renders as it did", () => {
  fc.assert(
    fc.property(article, (text) => {
      const saved = edit(text, (tr) => tr.doc.forEach((_, pos) => tr.setNodeAttribute(pos, "source", null)));
      expect(rendered(saved)).toBe(rendered(text));
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 2 },
  );
});

test("whatever is typed and however it is formatted, it reads back the same", () => {
  const typed = fc.string({
    unit: fc.constantFrom(..."ab1 .*_`~[]()<>#!&\\|-é"),
    minLength: 1,
    maxLength: 16,
  });
  const marking = fc.tuple(
    fc.constantFrom("bold", "italic", "strike", "code", "link"),
    fc.nat(18),
    fc.nat(18),
  );
  const letters = (doc: Node) => doc.textContent.replace(/<\/?(strong|em|del)>| /g, "");
  fc.assert(
    fc.property(typed, fc.array(marking, { maxLength: 3 }), (text, markings) => {
      const tr = open("A _wrapped_\nline");
      tr.insertText(text, ...rangeOf(tr.doc, "line"));
      const end = tr.doc.content.size;
      for (const [name, from, length] of markings) {
        tr.addMark(
          from % end,
          Math.min((from % end) + length, end),
          tr.doc.type.schema.mark(name, { href: "/a" }),
        );
      }
      expect(letters(open(markdownFormat.write(tr.doc)).doc)).toBe(letters(tr.doc));
    }),
    RUNS,
  );
});

test("a text that is replaced from outside is saved as it was given", () => {
  fc.assert(
    fc.property(article, article, (before, after) => {
      expect(edit(before, (tr) => replaceContent(tr, open(after).doc, markdownFormat))).toBe(after);
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 2 },
  );
});
