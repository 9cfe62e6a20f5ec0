import { paper } from "../covers/paper";
import type { SampleArticle } from "../sample-article";

export const paperSizes: SampleArticle = {
  name: "The only shape that survives a fold",
  excerpt:
    "A sheet of A4 measures 210 by 297 millimetres. Behind those awkward numbers stands one beautiful one.",
  date: "2025-09-02T09:00:00.000Z",
  category: "Made things",
  author: "The design desk",
  tags: ["Everyday geometry", "Shared standards"],
  cover: paper,
  content: `Fold a square in half and you get a narrow oblong. Fold that, and you have a square again. Most rectangles behave like this, swapping between two shapes as they shrink. Exactly one keeps its proportions: the rectangle whose long side is the short side multiplied by the square root of two, or about 1.414.

The German physicist Georg Christoph Lichtenberg described it in a letter of 1786. It took until 1922 for Germany to make it a standard, on a plan by the engineer Walter Porstmann. From there it spread to most of the world.

## Begin with a square metre

A ratio gives a shape, but not a size. For that the standard turns to the metric system: the largest sheet of the series, A0, has an area of one square metre, which makes it 841 by 1,189 millimetres. Halve it for A1, halve that for A2, and carry on. The number in the name simply counts the folds.

Several small conveniences follow, and nobody had to design them:

1. Two pages fit side by side on one sheet of the same size, reduced to 71 per cent, with nothing left over.
2. A poster can be drafted on a postcard and enlarged without being cropped.
3. Paper is sold by its weight per square metre, and A4 is a sixteenth of one. A sheet of ordinary 80-gram paper therefore weighs five grams, and you can weigh a letter by counting its pages.

## The holdouts

The United States and Canada still mostly use Letter, which is a little wider and a little shorter. The difference is just large enough to push a last line on to a page of its own, and it has been doing so to transatlantic documents for decades.

Good standards tend to vanish in this way. We notice the paper only when it does not fit.
`,
};
