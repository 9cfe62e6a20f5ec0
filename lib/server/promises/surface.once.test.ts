import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { extensionHelpers } from "@/lib/strapi/graphql/helpers";
import { describeSurface } from "@/lib/testing/surface";

test("all that a release has offered is still there, and all that is there is recorded", async () => {
  const recorded = new Set(
    readFileSync(join(import.meta.dirname, "surface.txt"), "utf8")
      .trim()
      .split("\n"),
  );
  const offered = new Set(await describeSurface());
  const without = (lines, others) => [...lines].filter((line) => !others.has(line)).join("\n");

  expect(without(recorded, offered), "Programs rely on these, so bring them back").toBe("");
  expect(without(offered, recorded), "If these are promised for good, add them to surface.txt").toBe("");

  const declared = [...offered].flatMap((line) => line.match(/(?<=^export \.\/graphql )\w+/) ?? []);
  expect(Object.keys(extensionHelpers(undefined as never)).sort(), "What is declared must be there").toEqual(
    declared,
  );
});
