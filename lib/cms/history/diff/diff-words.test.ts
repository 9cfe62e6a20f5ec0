import fc from "fast-check";
import { expect, test } from "vitest";
import { diffWords } from "./diff-words";

const MARKS = { same: ["", ""], removed: ["[-", "]"], added: ["[+", "]"] };

function shown(before: string, after: string): string {
  return diffWords(before, after)
    .map(({ text, change }) => MARKS[change].join(text))
    .join("");
}

test.each([
  ["The quick fox.", "The quiet fox.", "The [-quick][+quiet] fox."],
  ["a red brick wall here", "a blue stone wall here", "a [-red brick][+blue stone] wall here"],
  ["It isn't a café", "It wasn't a cafe", "It [-isn't][+wasn't] a [-café][+cafe]"],
  ["東京は晴れ", "東京は雨", "東京は[-晴れ][+雨]"],
  ["One.\n\nThree.", "One.\n\nTwo.\n\nThree.", "One.\n\n[+Two.\n\n]Three."],
  ["", "New", "[+New]"],
])("%j to %j", (before, after, expected) => {
  expect(shown(before, after)).toBe(expected);
});

test("one word changed in a long text is found, and a text that shares nothing is replaced whole", () => {
  const lines = Array.from({ length: 5000 }, (_, line) => `Line ${line} says something.\n`).join("");
  const changed = diffWords(lines, lines.replace("Line 4000 says", "Line 4000 shouts"));
  expect(changed.filter(({ change }) => change !== "same").map(({ text }) => text)).toEqual([
    "says",
    "shouts",
  ]);
  expect(diffWords(lines, lines.toUpperCase()).map(({ change }) => change)).toEqual(["removed", "added"]);
});

test("the parts always spell out both texts", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", " ", "\n", ".", "'", "語", "😀", "\u0301") });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const parts = diffWords(before, after);
      const without = (left: string) =>
        parts.map(({ text, change }) => (change === left ? "" : text)).join("");
      expect([without("added"), without("removed")]).toEqual([before, after]);
    }),
    { seed: 5 },
  );
});
