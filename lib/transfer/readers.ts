import { ghostReader } from "./ghost/ghost-reader";
import { folderReader } from "./folder/folder-reader";
import { markdownReader } from "./markdown/markdown-reader";
import type { Reader } from "./reader";
import { strapiReader } from "./strapi/strapi-reader";
import { mongoReader } from "./strapi/v3/mongo-reader";
import { shopifyReader } from "./tables/shopify/shopify-reader";
import { tableReader } from "./tables/table-reader";
import { wordpressReader } from "./wordpress/wordpress-reader";

/** The first that recognises a path reads it. Markdown takes any folder, so it comes last. */
export const readers: Reader[] = [
  strapiReader,
  mongoReader,
  folderReader,
  wordpressReader,
  ghostReader,
  shopifyReader,
  tableReader,
  markdownReader,
];
