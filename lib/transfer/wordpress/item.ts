import { unescape } from "node:querystring";
import { plainText } from "../html/tree";
import { originOf } from "../posts/post";
import type { Part } from "./read-wxr";
import { childrenOf, field, textOf, type XmlElement } from "./xml-element";

export interface ItemTerm {
  taxonomy: string;
  name: string;
  slug: string;
}

/** A post, a page, an attachment or anything else that WordPress keeps in its table of posts. */
export interface Item {
  /** Where it stands in the file, for the report. */
  origin: string;
  id: string;
  type: string;
  status: string;
  title: string;
  slug: string;
  link: string;
  guid: string;
  /** The login of its author. */
  creator: string;
  content: string;
  excerpt: string;
  hasPassword: boolean;
  parentId: string;
  menuOrder: number;
  attachmentUrl: string;
  /** Every spelling of each date that the item has, the most exact first. */
  dates: Record<"published" | "modified", string[]>;
  terms: ItemTerm[];
  /** Custom fields. A key can repeat. */
  meta: [key: string, value: string][];
  commentCount: number;
}

/** WordPress frees the slug of a post in the trash by adding this. */
const TRASHED = /__trashed(-\d+)?(?=\/?$)/;
const NO_DATE = /^0000|-0001\b|01 Jan 1970 00:00:00|^1970-01-01 00:00:00/;
const NOT_A_TITLE_TAG =
  /<(?!\/?(?:a|abbr|b|br|cite|code|del|em|font|i|ins|mark|s|small|span|strike|strong|sub|sup|u)[\s/>])/gi;

/** Titles and names are HTML, but `List<String>` in one was meant as text. */
export function plainName(html: string): string {
  return plainText(html.replace(NOT_A_TITLE_TAG, "&lt;"));
}

export function metaOf({ meta }: Item, key: string): string | undefined {
  return meta.find(([name]) => name === key)?.[1];
}

function termOf(category: XmlElement): ItemTerm {
  // WXR 1.0 gives a category no domain, and calls the tags' one "tag".
  const { domain = "category", nicename = "" } = category.attributes;
  return {
    taxonomy: domain === "tag" ? "post_tag" : domain,
    name: plainName(textOf(category)),
    slug: unescape(nicename),
  };
}

/** `file` is named if there are several. */
export function readItem({ element, line }: Part, file: string): Item {
  const get = (name: string) => field(element, name);
  // A draft has no date in UTC yet, and says so with zeros, the year -1 or the start of 1970.
  const dates = (...names: string[]) => names.map(get).filter((date) => date && !NO_DATE.test(date));
  const title = plainName(get("title"));
  // A string that is cut from another keeps all of that in memory, and in the end the whole file.
  return structuredClone({
    origin: originOf(file ? `${file}, line ${line}` : `line ${line}`, title),
    id: get("wp:post_id"),
    type: get("wp:post_type").toLowerCase() || "post",
    status: get("wp:status").toLowerCase(),
    title,
    slug: unescape(get("wp:post_name")).replace(TRASHED, ""),
    link: get("link").replace(TRASHED, ""),
    guid: get("guid"),
    creator: get("dc:creator"),
    content: get("content:encoded"),
    excerpt: get("excerpt:encoded"),
    hasPassword: get("wp:post_password") !== "",
    parentId: get("wp:post_parent"),
    menuOrder: Number(get("wp:menu_order")) || 0,
    attachmentUrl: get("wp:attachment_url") || get("guid"),
    dates: {
      published: dates("wp:post_date_gmt", "pubDate", "wp:post_date"),
      modified: dates("wp:post_modified_gmt", "wp:post_modified"),
    },
    terms: childrenOf(element, "category")
      .map(termOf)
      .filter(({ name }) => name),
    meta: childrenOf(element, "wp:postmeta").map((meta) => [
      field(meta, "wp:meta_key"),
      field(meta, "wp:meta_value"),
    ]),
    commentCount: childrenOf(element, "wp:comment").length,
  });
}
