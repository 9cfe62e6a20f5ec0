import { river } from "../covers/river";
import type { SampleArticle } from "../sample-article";

export const rivers: SampleArticle = {
  name: "Why rivers refuse to run straight",
  excerpt: "Give water a flat plain and enough time, and the smallest bend will grow into a loop.",
  date: "2025-08-19T09:00:00.000Z",
  category: "Field notes",
  author: "The science desk",
  tags: ["Moving water", "Mapmaking"],
  cover: river,
  price: 3,
  content: `It seems that a river should take the shortest way to the sea. On a soft, level plain it does nearly the opposite, wandering in loops that can double the length of the journey. Nothing needs to be in its way. A straight channel is simply unstable, like a pencil balanced on its point.

## A bend feeds itself

Begin with a slight curve, left by a slumped bank or a fallen tree. Water rounding it is carried towards the outer side, where it runs fast and deep and eats at the bank. Near the bed a slower current creeps back the other way, sweeping sand to the inside of the turn. The river advances like a corkscrew.

So one bank retreats while the other is built up, and the channel moves sideways without growing wider. The sharper curve throws the current against the opposite bank a little way downstream, and there the next bend begins.

## The short cut

A loop cannot grow for ever. Its neck narrows until, usually in a flood, the river breaks across. Silt plugs the ends of the abandoned bend, leaving a curved pool: an oxbow lake. In time that fills too, and survives as a crescent of darker soil, easiest to see from the air.

In 1944 the geologist Harold Fisk published a study of the lower Mississippi for the US Army Corps of Engineers. Its maps show the river’s former courses, each in a colour of its own, tangled across the valley like dropped ribbons. They were made for engineers, and have ended up on living-room walls.

Their lesson is that the blue line on an ordinary map is one frame of a film. Borders drawn along the Mississippi have stayed where the water used to be, and several states now own scraps of land on what is plainly the wrong side.
`,
};
