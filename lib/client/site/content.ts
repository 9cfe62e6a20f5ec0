import type { BinStamp, Editorial, HighlightPart } from "../answers";

export interface Entry {
  id: number;
  documentId: string;
  createdAt: string;
  updatedAt: string;
  publishedAt: string | null;
  editorial?: Editorial;
  /** What `withHighlights` adds: for each field that matched `_q`, a passage around the match. */
  highlights?: Record<string, HighlightPart[]>;
}

export type Binned<T> = T & BinStamp;

export interface ImageFormat {
  url: string;
  width: number;
  height: number;
}

export interface MediaFile extends Entry {
  name: string;
  alternativeText: string | null;
  caption: string | null;
  url: string;
  ext: string;
  mime: string;
  /** In kilobytes. */
  size: number;
  /** What a crop must keep, in percent from the left and from the top. */
  focalPoint: { x: number; y: number } | null;
  width: number | null;
  height: number | null;
  /** Smaller copies; each exists only if the original is larger. */
  formats: Partial<Record<"thumbnail" | "small" | "medium" | "large", ImageFormat>> | null;
}

/** A category, tag or author. */
export interface Term extends Entry {
  name: string;
  slug: string;
  description: string | null;
  sample: boolean;
  articles?: Article[] | { count: number };
}

export interface Article extends Entry {
  /** A draft may lack a name and a slug. */
  name: string | null;
  slug: string | null;
  /** Null on a paid article, for a reader who has not bought it. */
  content: string | null;
  /** Above zero, it makes a paid article. */
  price: number | null;
  excerpt: string | null;
  date: string | null;
  kind: "post" | "page";
  sample: boolean;
  cover?: MediaFile | null;
  category?: Term | null;
  tags?: Term[];
  author?: Term | null;
}

export interface SiteSettings extends Entry {
  name: string;
  description: string | null;
  /** Such as `#1f4fbf`. */
  color: string | null;
  /** Such as `Europe/Oslo`. Without one, the website gives dates in UTC. */
  timeZone: string | null;
  logo?: MediaFile | null;
  navigation?: { label: string; url: string }[];
}

/** The built-in types, by their name in a route. */
export interface Collections {
  articles: Article;
  categories: Term;
  tags: Term;
  authors: Term;
}

export interface Singles {
  "site-setting": SiteSettings;
}

export type Action =
  | "find"
  | "findOne"
  | "readDrafts"
  | "create"
  | "update"
  | "publish"
  | "bin"
  | "readBin"
  | "restore"
  | "purge";

export interface StaffSession {
  user: { id: number; email: string; name: string; role: "admin" | "editor" | "author" };
  /** The site requires a second factor that the account lacks. Until it is set up, nothing else is allowed. */
  needsTwoFactor: boolean;
  /** By a type's name in a route. `own` covers the caller's own documents; an absent action is refused. */
  rights: Record<string, Partial<Record<Action, "all" | "own">>>;
  /** The action strings of the rights held that are about no type, such as the moves of a review. */
  permissions: string[];
  /** True for an admin under `masthead dev`. */
  mayBuildTypes: boolean;
  binRetentionDays: number;
}
