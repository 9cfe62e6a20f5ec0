import type { Illustration } from "./covers/drawing";
import type { authors, categories, tags } from "./terms";

export interface SampleArticle {
  name: string;
  excerpt: string;
  content: string;
  /** A sample without a date stays a draft. */
  date?: string;
  kind?: "page";
  /** Whole, so that it is valid in any currency. */
  price?: number;
  cover?: Illustration;
  category?: keyof typeof categories;
  author?: keyof typeof authors;
  tags?: (keyof typeof tags)[];
}
