import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { accentIn, brandColors, contrast } from "./brand-colors";

const stylesheet = readFileSync("app/globals.css", "utf8");
const anyColor = fc
  .integer({ min: 0, max: 0xffffff })
  .map((value) => `#${value.toString(16).padStart(6, "0")}`);

function themed(name: string): { light: string; dark: string } {
  const [, light, dark] = new RegExp(`--${name}: light-dark\\((#\\w+), (#\\w+)\\)`).exec(stylesheet);
  return { light, dark };
}

test("any colour can be read on each of the stylesheet's backgrounds, in both themes", () => {
  expect(contrast("#767676", "#ffffff")).toBeCloseTo(4.54, 2);
  const grounds = ["canvas", "surface", "sunken", "on-accent"].map(themed);
  fc.assert(
    fc.property(anyColor, fc.constantFrom("light", "dark"), (color, theme) => {
      const { accent, soft } = accentIn(theme, color);
      return [soft, ...grounds.map((ground) => ground[theme])].every(
        (ground) => contrast(accent, ground) >= 4.5,
      );
    }),
    {
      examples: [
        ["#ffff00", "light"],
        ["#ffffff", "light"],
        ["#000000", "dark"],
        ["#0000ff", "dark"],
      ],
    },
  );
});

test("a readable colour is left as it is, and what is no colour is ignored", () => {
  expect(accentIn("light", "#8a1538").accent).toBe("#8a1538");
  expect([brandColors(null), brandColors("red; background: url(x)")]).toEqual([undefined, undefined]);
});
