import type { FileRequest } from "../reader";
import type { Note, Omission, Remark, StoredFile } from "../source";

/** How a later import knows a post again, wherever its blog has moved to. */
export interface Identity {
  /** The same for as long as the post is unchanged. No two posts of a blog share one. */
  fingerprint: string;
  /** Within one blog, a post that keeps any of these is the same post, changed. */
  likenesses: string[];
}

/** What a post may ask of the site that it is going to. */
export interface Destination {
  /** The address of another article of this blog, imported now or earlier. */
  addressOf(origin: string): string | undefined;
  file(request: FileRequest, note: Note): Promise<StoredFile | undefined>;
}

export interface SourceArticle {
  origin: string;
  identity: Identity;
  name: string;
  /** Its slug in the blog, which need be neither valid nor free here. */
  slug: string;
  kind: "post" | "page";
  status: "draft" | "published";
  date: Date | undefined;
  updatedAt: Date | undefined;
  excerpt: string | undefined;
  category: string | undefined;
  tags: string[];
  author: string | undefined;
  oldPaths: string[];
  remarks: Remark[];
  /** Makes the text and the cover, once every article's address is known. */
  compose(destination: Destination, note: Note): Promise<{ content: string; cover?: StoredFile }>;
}

export interface BlogSource {
  /** Such as "Jekyll blog". */
  format: string;
  articles: SourceArticle[];
  /** What is no post. */
  skipped: Omission[];
  /** Posts that cannot be read, each with the error if there was one. */
  refused: (Omission & { cause?: unknown })[];
}
