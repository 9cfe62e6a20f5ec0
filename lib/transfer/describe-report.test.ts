import { expect, test } from "vitest";
import { describeReport } from "./describe-report";
import { emptyReport } from "./report";

test("a long list is cut short, but every refusal is named, and the totals come last", () => {
  const many = (reason: string) =>
    Array.from({ length: 60 }, (_, n) => ({ origin: `${reason}-${n}\x1b`, reason }));
  const source = {
    format: "Blog",
    location: "/blog",
    articles: [],
    skipped: many("skip"),
    refused: many("bad"),
  };
  const text = describeReport(emptyReport(source, true));

  expect(text).toContain("    skip-49\uFFFD\n    and 10 more, which --json lists");
  expect(text.match(/^ {2}bad-\d+.: bad$/gm)).toHaveLength(60);
  expect(text.split("\n").slice(-3)).toEqual([
    "Would import 0 articles.",
    "0 imported before, 60 skipped, 60 refused.",
    "This was a dry run: nothing was changed.",
  ]);
});
