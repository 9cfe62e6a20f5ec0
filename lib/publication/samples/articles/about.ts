import type { SampleArticle } from "../sample-article";

export const about: SampleArticle = {
  name: "About this magazine",
  excerpt: "A handful of sample stories, here to show you around until your own arrive.",
  date: "2025-08-01T09:00:00.000Z",
  kind: "page",
  content: `This site runs on Masthead. Its first articles are samples: short pieces about lighthouses, leap years and other things that reward a second look. They were written and illustrated by a language model, and the desks in their bylines are only labels.

## Make it yours

Open [the studio](/admin) to write an article, or to take one of these apart and see how it is made. If you already keep a blog in Markdown, bring it with you:

\`\`\`sh
npm run -s masthead -- import path/to/posts
\`\`\`

When the samples have served their purpose, one click in the studio moves them all to the bin. You can restore them from there until the bin’s retention period ends.

## Pages and posts

What you are reading is a *page*. It is written like any other article, but it stays off the front page and out of the feed, and is linked from the footer instead.
`,
};
