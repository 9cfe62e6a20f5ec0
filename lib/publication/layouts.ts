import type { Layout } from "@/lib/cms";
import { ARTICLE, AUTHOR, CATEGORY, TAG } from "./schemas";

const sample = { name: "sample", hidden: true };

const term: Layout = {
  fields: [{ name: "name" }, { name: "slug", hint: "The end of its page’s address." }, sample],
  columns: ["slug", "articles", "updatedAt"],
};

export const layouts: Record<string, Layout> = {
  [ARTICLE]: {
    fields: [
      { name: "name" },
      { name: "content" },
      { name: "cover" },
      { name: "excerpt", hint: "A sentence or two for lists and the feed." },
      { name: "category" },
      { name: "tags" },
      { name: "author" },
      { name: "slug", hint: "The end of the article’s address." },
      { name: "date", hint: "Left empty, it is set at the first publish." },
      { name: "kind", hint: "A page stays off the home page and the feed." },
      { name: "price", hint: "With a price, only buyers can read the text." },
      sample,
    ],
    columns: ["category", "author", "updatedAt"],
  },
  [CATEGORY]: term,
  [TAG]: term,
  [AUTHOR]: term,
};
