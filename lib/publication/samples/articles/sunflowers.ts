import { sunflower } from "../covers/sunflower";
import type { SampleArticle } from "../sample-article";

export const sunflowers: SampleArticle = {
  name: "How a sunflower does its arithmetic",
  excerpt:
    "Count the spirals in a seed head and the same few numbers keep turning up. The plant knows none of them.",
  date: "2025-09-30T09:00:00.000Z",
  category: "Field notes",
  author: "The science desk",
  tags: ["Everyday geometry"],
  cover: sunflower,
  content: `Look into a ripe sunflower and the seeds sort themselves into curves, one family winding to the left and another to the right. Count them, with a pin to mark where you began. You will probably find 34 one way and 55 the other, or in a large head 55 and 89.

These are neighbours in the Fibonacci sequence, in which each number is the sum of the two before it. It looks as if the flower had been reading. In fact it follows one local rule, and the numbers come free.

## Go where there is room

The florets that will become seeds begin as tiny bumps on the growing tip. Each forms where the plant hormone auxin has gathered, and in forming it drains the hormone from its surroundings. The next bump therefore appears well away from the most recent ones. Repeat this, and the turn from each to the next tends to settle near 137.5 degrees: the *golden angle*.

Why should that angle pack so well? Suppose the turn were exactly a quarter of a circle. Every fourth seed would line up, and the head would be four spokes with wasteland between them. Any simple fraction fails in the same way. The golden angle is the share of a circle that simple fractions approximate worst, so the seeds never fall into spokes, and each finds a gap.

The fractions that come closest are ratios of Fibonacci numbers. Those near misses are the spirals that you see.

## The flowers that disagree

Real plants are less tidy than the theory. Grow enough sunflowers and some will be off by one, some will follow a related sequence, and some will have spirals too muddled to count.

That is the best evidence that no blueprint is being consulted. A plant that carried the number 55 inside it would seldom get it wrong. A plant that merely puts each new thing where there is room will get it right most of the time, and be interesting when it does not.
`,
};
