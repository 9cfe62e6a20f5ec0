import { expect, test } from "vitest";
import { describeReport } from "./describe-report";
import { emptyReport, Reporter } from "./report";

test("a long list is cut short, but every refusal is named, and the totals come last", () => {
  const many = (reason: string) =>
    Array.from({ length: 60 }, (_, n) => ({ origin: `${reason}-${n}\x1b`, reason }));
  const reporter = new Reporter(emptyReport({ format: "Blog", source: "/blog", dryRun: true }));
  for (const line of many("skip")) reporter.add("skipped", line);
  for (const line of many("bad")) reporter.add("refused", line);
  const text = describeReport(reporter.report);

  expect(text).toContain("    skip-49\uFFFD\n    and 10 more, which --json lists");
  expect(text.match(/^ {2}bad-\d+.: bad$/gm)).toHaveLength(60);
  expect(text.split("\n").slice(-3)).toEqual([
    "Would import nothing new.",
    "0 created, 0 updated, 0 imported before, 60 skipped, 60 refused.",
    "This was a dry run: nothing was changed.",
  ]);
});
