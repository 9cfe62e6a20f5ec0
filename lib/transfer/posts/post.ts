import type { Root } from "hast";
import { toSlug } from "@/lib/cms";
import type { ContentItem, Related } from "../reader";
import type { Note, Remark } from "../source";

export const ARTICLES = "api::article.article";
export const CATEGORIES = "api::category.category";
export const TAGS = "api::tag.tag";

/** What must be known of every post before the first is written, so that they can link to each other. */
export interface Heading extends Pick<ContentItem, "origin" | "key" | "status"> {
  /** Plain text, like the slug. Either may be empty. */
  title: string;
  slug: string;
  date: Date | undefined;
  /** It is a draft that goes out at its date. */
  isScheduled: boolean;
  oldPaths: string[];
  remarks: Remark[];
}

export interface Picture {
  url: string;
  alternativeText?: string | undefined;
  /** HTML. */
  caption?: string | undefined;
}

/** The rest of a post, of which only a few are in memory at once. */
export interface Details {
  kind: "post" | "page";
  body: Root;
  /** Plain text. */
  excerpt: string;
  cover: Picture | undefined;
  category: Related | undefined;
  tags: Related[];
  author: Related | undefined;
  createdAt: Date | undefined;
  updatedAt: Date | undefined;
}

export interface Post {
  heading: Heading;
  /** An `ImportError` that it throws refuses this post alone. */
  details(note: Note): Details;
}

/** What a post's addresses are read against. */
export interface OldSite {
  /** Where it was, if the export says so. */
  url: URL | undefined;
  /** The part of an upload's path that lies within the folder of uploads. Undefined for any other address. */
  uploadPath(url: URL): string | undefined;
  /** For an export that does not name its site: an upload's path, less what the site's address would add. */
  barePath?(url: URL): string | undefined;
  /** The file that an address stands for, if it is the page of one. */
  fileShownAt?(url: URL): Picture | undefined;
}

const NAME_LENGTH = 240;

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Surrogate}$/u, "")}…` : text;
}

/** Leaves room for the number that tells namesakes apart. */
export function fitName(name: string): string {
  return shorten(name, NAME_LENGTH);
}

/** Names a post in the report, by its place in the export and the start of its title. */
export function originOf(place: string, title: string): string {
  return title ? `${place} "${shorten(title, 60)}"` : place;
}

/** A category, a tag or an author, to be created if the site has none of that slug or name. */
export function term(name: string, slug: string, description: string, oldPaths: string[]): Related {
  // Slugs in scripts that have no Latin spelling would all come out alike, and the terms be taken for one.
  const plainSlug = /^[\w-]+$/.test(slug) ? toSlug(slug) : "";
  return { name: fitName(name), slug: plainSlug, oldPaths, orCreate: description ? { description } : {} };
}

/** Holds a post back, and says why. Publishing is one click, and cannot be taken back. */
export function heldBack(reason: string): Pick<Heading, "status" | "isScheduled" | "remarks"> {
  const message = `${reason}, so it came in as a draft.`;
  return { status: "draft", isScheduled: false, remarks: [{ topic: "access", message }] };
}
