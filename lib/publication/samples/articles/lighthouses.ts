import { lighthouse } from "../covers/lighthouse";
import type { SampleArticle } from "../sample-article";

export const lighthouses: SampleArticle = {
  name: "Every lighthouse keeps its own time",
  excerpt:
    "A light on the coast is of little use until you know which one it is. So each spells out its name, all night, in flashes.",
  date: "2025-10-14T09:00:00.000Z",
  category: "Sea and sky",
  author: "The design desk",
  tags: ["Wayfinding", "Timekeeping", "Shared standards"],
  cover: lighthouse,
  content: `Seen from a deck at night, a coast is a scatter of bright points. Some are windows, some are cars, and one marks the rock that you are trying to miss. A steady light cannot say which it is, and a navigator who takes one headland for another is in more danger than one who sees nothing, because of being sure.

The remedy was to give each light a rhythm. One flashes once every five seconds. Its neighbour flashes twice, waits, and flashes twice again. The pattern is called the light’s *character*, and characters are shared out so that no two within sight of each other are easily confused.

## A very short language

On a chart, the character is printed beside the light in a few letters. \`Fl(3) 15s\` means a group of three flashes, repeated every fifteen seconds. The vocabulary is small enough to learn on one watch:

- A **flashing** light is dark for longer than it is lit.
- An **occulting** light is lit for longer than it is dark, so it seems to blink.
- An **isophase** light divides its time equally between the two.

To read one, you count. Start at the first flash of a group, stop at the first flash of the next, and do it again to be certain. Only then look at the chart: it is remarkably easy to see the light that you were hoping for.

## The lamp that never blinks

In a classic lighthouse the flash is an illusion. The lamp burns steadily while a cage of lenses turns around it, gathering the glow into spokes. What a ship sees as a flash is one spoke sweeping past.

Those lenses descend from the one that Augustin Fresnel installed at Cordouan, at the mouth of the Gironde, in 1823. A solid lens of that size would have been enormously heavy, and would have swallowed much of the light. Fresnel kept the curved surface, which does the work, and did away with most of the glass behind it, leaving a set of concentric rings.

> A lighthouse does not tell you where to go. It tells you where it is, and leaves the rest to you.

Satellites now fix a ship’s position to within a few metres, and most of the keepers have gone. The lights still turn. They are the second opinion: one that needs no receiver, only a pair of eyes and the patience to count to fifteen.
`,
};
