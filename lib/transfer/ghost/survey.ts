import { LeftOut } from "../posts/left-out";
import { originOf } from "../posts/post";
import type { Run } from "../reader";
import { hasGatedCards } from "./body/read-body";
import type { Found, Post, Row } from "./tables";

/** A post without its text. */
export interface Outline extends Omit<Post, "html" | "lexical" | "mobiledoc" | "markdown" | "plaintext"> {
  origin: string;
  hasGatedCards: boolean;
}

/** Tables whose rows an owner would miss, each with what to call a row. The rest are Ghost's own workings. */
const UNMATCHED = new Map([
  ["members", "member"],
  ["comments", "comment"],
  ["products", "tier"],
  ["offers", "offer"],
  ["newsletters", "newsletter"],
  ["snippets", "snippet"],
]);

/** Settings hold secrets too, so only these are kept. */
const SETTINGS = /^(is_?private|permalinks|(active_?)?timezone)$/i;

interface Link {
  id: string;
  order: number;
}

function link(links: Map<string, Link[]>, postId: string, one: Link): void {
  links.set(
    postId,
    [...(links.get(postId) ?? []), one].sort((a, b) => a.order - b.order),
  );
}

/** What a first reading of the export learns. Its tables come in any order. */
export class Survey {
  /** By the post's place among the export's posts. */
  readonly outlines: Outline[] = [];
  readonly meta = new Map<string, Row<"posts_meta">>();
  readonly tags = new Map<string, Row<"tags">>();
  readonly users = new Map<string, Row<"users">>();
  /** By the post's id, in order. */
  readonly tagLinks = new Map<string, Link[]>();
  readonly authorLinks = new Map<string, Link[]>();
  readonly leftOut = new LeftOut();
  private readonly settings = new Map<string, string>();

  constructor(
    private readonly run: Run,
    /** The path of the site's front page. */
    readonly home: string,
  ) {}

  /** By the last word of its name, which has changed between versions. */
  setting(word: "private" | "permalinks" | "timezone"): string {
    return [...this.settings].find(([key]) => key.toLowerCase().endsWith(word))?.[1] ?? "";
  }

  unusedTags(): Row<"tags">[] {
    const used = new Set([...this.tagLinks.values()].flat().map(({ id }) => id));
    return [...this.tags.values()].filter(({ id }) => !used.has(id));
  }

  add(found: Found): void {
    switch (found.table) {
      case "posts":
        return this.addPost(found.row, found.position);
      case "posts_meta":
        return void this.meta.set(found.row.post_id, found.row);
      case "tags":
        return void this.tags.set(found.row.id, found.row);
      case "users":
        return void this.users.set(found.row.id, found.row);
      case "posts_tags":
        return link(this.tagLinks, found.row.post_id, { id: found.row.tag_id, order: found.row.sort_order });
      case "posts_authors":
        return link(this.authorLinks, found.row.post_id, {
          id: found.row.author_id,
          order: found.row.sort_order,
        });
      case "settings":
        if (SETTINGS.test(found.row.key)) this.settings.set(found.row.key, found.row.value);
        return this.leftOut.add("setting", "The site's name, menu and look are made in Site settings");
      case "damaged":
        return this.run.refuse(`${found.name}, row ${found.position}`, "It is not an object with fields.");
      case "other": {
        const noun = UNMATCHED.get(found.name);
        if (noun) this.leftOut.add(noun, "Only posts, pages, tags and authors are imported");
      }
    }
  }

  private addPost(post: Post, position: number): void {
    const outline = { ...post, html: "", lexical: "", mobiledoc: "", markdown: "", plaintext: "" };
    this.outlines.push({
      ...outline,
      origin: originOf(`post ${position}`, post.title),
      hasGatedCards: hasGatedCards(post),
    });
  }
}
