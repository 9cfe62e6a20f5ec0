import { moon } from "../covers/moon";
import type { SampleArticle } from "../sample-article";

export const moonNotes: SampleArticle = {
  name: "Notes towards a piece about the Moon",
  excerpt: "It takes 27 days to go round, and 29 to look the same again. Where do the other two go?",
  category: "Sea and sky",
  author: "The science desk",
  tags: ["Timekeeping"],
  cover: moon,
  content: `This one is a draft: it shows in the studio, and nowhere on the website until somebody publishes it.

Measured against the stars, the Moon circles the Earth in about 27.3 days. Yet from one full moon to the next is about 29.5. The difference is our own doing. While the Moon goes round, the Earth carries it roughly a thirteenth of the way around the Sun, and it must travel for two days more before all three line up again.

## Still to do

- [x] Explain the two kinds of month
- [ ] Find a homelier comparison: the hands of a clock, perhaps, which meet every 65 minutes or so rather than every 60
- [ ] Say why twelve lunar months fall about eleven days short of a year
- [ ] Think of a better title
`,
};
