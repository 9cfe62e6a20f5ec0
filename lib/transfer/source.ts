import { createHash } from "node:crypto";
import type { DateOrder } from "./text/parse-date";

/** What the person importing can say about input that is ambiguous. */
export interface ReadOptions {
  dateOrder?: DateOrder;
  /** Of text that is not Unicode. */
  encoding?: string;
}

/** Something that was left out, and why. */
export interface Omission {
  /** Where it stands in the source: a file's path, say. */
  origin: string;
  reason: string;
}

export type Topic = "encoding" | "date" | "draft" | "name" | "field" | "file" | "template" | "link";

/** Records a decision or a loss that the person importing should know of. */
export type Note = (topic: Topic, message: string) => void;

export interface Remark {
  topic: Topic;
  message: string;
}

/** How a later import knows an item again, wherever its source has moved to. */
export interface Identity {
  /** The same for as long as the item is unchanged. No two items of a source share one. */
  fingerprint: string;
  /** Within one source, an item that keeps any of these is the same item, changed. */
  likenesses: string[];
}

export interface StoredFile {
  id: number;
  url: string;
  mime: string;
}

/** What a reader may ask of the site that its content is going to. */
export interface Destination {
  /** The address of another article of this source, imported now or earlier. */
  addressOf(origin: string): string | undefined;
  /** Stores a file, unless it already is. Throws an `ImportError` for one that the site refuses. */
  upload(path: string, alternativeText?: string): Promise<StoredFile>;
}

export interface SourceArticle {
  origin: string;
  identity: Identity;
  name: string;
  /** Its slug in the source, which need be neither valid nor free here. */
  slug: string;
  kind: "post" | "page";
  status: "draft" | "published";
  date: Date | undefined;
  updatedAt: Date | undefined;
  excerpt: string | undefined;
  category: string | undefined;
  tags: string[];
  author: string | undefined;
  remarks: Remark[];
  /** Makes the text and the cover, once every article's address is known. Called only for a new article. */
  compose(destination: Destination, note: Note): Promise<{ content: string; cover?: StoredFile }>;
}

/** What a reader makes of its input. It writes nothing: that is the loader's work. */
export interface Source {
  /** Such as "Jekyll blog". */
  format: string;
  /** Its absolute path. */
  location: string;
  articles: SourceArticle[];
  /** What is no content. */
  skipped: Omission[];
  /** What is content, but cannot be read. */
  refused: Omission[];
}

export interface Reader {
  /** What it reads, to complete the sentence "Masthead imports …". */
  reads: string;
  /** The collections that it fills, by their plural names. */
  types: string[];
  recognises(path: string): Promise<boolean>;
  read(path: string, options: ReadOptions): Promise<Source>;
}

/** A fingerprint or a likeness, made from the facts that it stands for. */
export function markOf(...facts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(facts)).digest("base64url");
}
