import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import type axe from "axe-core";

const AXE = readFileSync(new URL(import.meta.resolve("axe-core/axe.min.js")), "utf8");
// The themes differ in their colours alone.
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

async function violationsOn(page: Page, colorScheme: "dark" | "light", options: axe.RunOptions) {
  await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
  return page.evaluate(async (runOptions) => {
    const { violations } = await window.axe.run({ ...runOptions, resultTypes: ["violations"] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(" ")}`);
  }, options);
}

/** Runs axe in both themes, and checks that the page does not scroll sideways. */
export async function expectAccessible(page: Page) {
  // After a link within the studio, Next.js sets the title a moment later than the page.
  await expect(page).toHaveTitle(/\S/);
  for (const frame of page.frames())
    if (!(await frame.evaluate(() => "axe" in window))) await frame.evaluate(`${AXE};0`);
  expect(await violationsOn(page, "dark", { runOnly: COLOUR_RULES }), "axe, dark theme").toEqual([]);
  expect(await violationsOn(page, "light", {}), "axe, light theme").toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
  expect(overflow, "sideways scroll, in pixels").toBeLessThanOrEqual(0);
}
