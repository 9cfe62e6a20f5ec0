import type { Context } from "../context";
import { allOf, anyOf, identifier, raw, sql, type Sql } from "../database/sql";
import { FILE_UID, type ContentType } from "../schema/model";

// What may follow an address in Markdown, HTML or JSON. Without it, /articles/a would be found in /articles/ab.
const ADDRESS_ENDS = [")", '"', "'", "#", "?", "/", ">", " ", "\n"];

/** What a text holds if it shows or links to one of these documents. */
export async function mentionsOf(ctx: Context, type: ContentType, ids: readonly string[]): Promise<string[]> {
  const ofThem = (column: string): Sql => ctx.db.dialect.isIn(identifier(column), ids);
  if (type.uid === FILE_UID) {
    // Every size of a file has its hash in its address.
    const files = await ctx.db.all<{ hash: string }>(
      sql`select hash from ${identifier(type.table)} where ${ofThem("documentId")}`,
    );
    return files.map(({ hash }) => hash);
  }
  const paths = await Promise.all(ctx.plugins.map((plugin) => plugin.pathsOf?.(ctx, type.uid, ids) ?? []));
  return paths.flat();
}

/** Each test that fails saves the ones after it, so that a text is mostly read once however many are sought. */
export function mentioning({ db: { dialect } }: Context, text: Sql, mentions: readonly string[]): Sql {
  const has = (part: string): Sql => dialect.contains(text, part);
  const [first = ""] = mentions;
  if (!first.startsWith("/")) return allOf([has("/uploads/"), anyOf(mentions.map(has))]);
  const ended = sql`(${text} || ${raw("' '")})`;
  const hasPath = (path: string): Sql =>
    allOf([has(path), anyOf(ADDRESS_ENDS.map((end) => dialect.contains(ended, path + end)))]);
  return allOf([has(first.slice(0, first.lastIndexOf("/") + 1)), anyOf(mentions.map(hasPath))]);
}
