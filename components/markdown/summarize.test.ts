import { expect, test } from "vitest";
import { summarize } from "./summarize";

test("a summary is the prose alone", () => {
  const source = [
    "# Title",
    "{% assign a = 1 %}",
    "![A picture](/a.png)",
    "A **bold** [start][1][^n] with `code` &amp; <i>HTML</i>.<script>run()</script>",
    "```\nskipped\n```",
    "- One\n- Two",
    "[1]: /a\n[^n]: A note.",
  ];
  expect(summarize(source.join("\n\n"))).toBe("A bold start with code & HTML. One · Two");
  expect(summarize("")).toBe("");
});

test("a link defined at the end of a long text loses its brackets", () => {
  expect(summarize(`See [this][1].\n\n${"More words.\n\n".repeat(500)}[1]: /a`)).toMatch(/^See this\. More/);
});

test("a long opening is cut at a sentence, a word or a whole character", () => {
  const sentence = `${"word ".repeat(20)}end.`;
  expect(summarize(`${sentence} ${sentence}`)).toBe(sentence);
  expect(summarize("words, ".repeat(60))).toMatch(/^(words, )+words…$/);
  expect(summarize(`字${"𠮷".repeat(200)}`)).toBe(`字${"𠮷".repeat(89)}…`);
});
