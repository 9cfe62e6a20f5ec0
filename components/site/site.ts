import type { Article } from "@/lib/client";

export interface Site {
  name: string;
  description: string | null;
}

export interface Navigation {
  /** Those with a published article, fullest first. */
  categories: { name: string; slug: string; count: number }[];
  pages: Article[];
}
