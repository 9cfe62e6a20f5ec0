import type { Article, SiteSettings } from "@/lib/client";

export type Site = Required<
  Pick<SiteSettings, "name" | "description" | "logo" | "color" | "timeZone" | "navigation">
>;

/** The site until its settings are first saved. */
export const DEFAULT_SITE: Site = {
  name: "Masthead",
  description: "Stories, notes and ideas worth keeping.",
  logo: null,
  color: null,
  timeZone: null,
  navigation: [],
};

export interface Navigation {
  /** Those with a published article, fullest first. */
  categories: { name: string; slug: string; count: number }[];
  pages: Article[];
  /** Whether any product is published. */
  hasShop: boolean;
}
