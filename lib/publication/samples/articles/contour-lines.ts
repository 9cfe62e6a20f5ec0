import { contours } from "../covers/contours";
import type { SampleArticle } from "../sample-article";

export const contourLines: SampleArticle = {
  name: "How to flatten a mountain",
  excerpt:
    "Contour lines put a third dimension on a sheet of paper. They owe something to an attempt to weigh the Earth.",
  date: "2025-08-05T09:00:00.000Z",
  category: "Made things",
  author: "The design desk",
  tags: ["Mapmaking", "Wayfinding"],
  cover: contours,
  content: `Imagine the sea rising around a hill, ten metres at a time, and at each pause somebody walking the new shore with a pot of brown paint. Let the water drain, look down from above, and you have a contour map.

Before such lines, mapmakers drew hills as rows of little humps, or shaded their slopes with fine strokes. The results could be lovely, and told you that there would be climbing. They could not tell you how much.

## A mountain on the scales

In 1774 the Astronomer Royal, Nevil Maskelyne, spent months on Schiehallion, in the Scottish Highlands, measuring how far the mountain’s gravity drew a plumb line aside. If the mountain’s own mass could be estimated, that tiny deflection would reveal the density of the whole planet.

The sums fell to the mathematician Charles Hutton, who had to find the bulk of an irregular lump from a mass of surveyed heights. He brought order to them by joining points of equal height. He was not the first to have such an idea, for Dutch surveyors had already drawn lines of equal depth in rivers, but his is among the best-known early uses on land.

His answer was that the Earth is about four and a half times as dense as water. The modern figure is five and a half.

## Reading the lines

Three habits will get you up most hills:

- **Look at the spacing.** Crowded lines are steep ground; lines that merge are a cliff.
- **Look for the V.** Where contours cross a stream, they point uphill.
- **Check the interval.** The same pattern may be a knoll on one map and a day’s work on another.

With practice the lines stop being lines. The paper seems to swell and hollow, and you find that you can feel tired by looking at it.
`,
};
