import { isDeepStrictEqual } from "node:util";
import { authorizeAdmin } from "../access/rights";
import type { Context } from "../context";
import { identifier, sql } from "../database/sql";
import type { ContentType } from "../schema/model";
import type { Dictionary } from "../values";
import { loadContent, toData } from "./content";
import { isLive, loadTranslations, type Row } from "./rows";

const PAGE_SIZE = 500;

export interface StoredVersion extends Pick<Row, "documentId" | "locale" | "createdAt" | "updatedAt"> {
  /** Null for a draft. */
  publishedAt: string | null;
  /** Its own fields. A link is a document's id, even if that document is in the bin. */
  data: Dictionary;
}

/** The published version, and the draft unless it is the same. */
function distinctRows(working: Row, published: Row | undefined): Row[] {
  if (!published) return [working];
  return working._state === "modified" ? [published, working] : [published];
}

/** Every document of a type outside the bin, oldest first, as the versions of all its translations. */
export async function* storedDocuments(ctx: Context, type: ContentType): AsyncGenerator<StoredVersion[]> {
  authorizeAdmin(ctx);
  const table = identifier(type.table);
  for (let after: number | undefined = 0; after !== undefined;) {
    const page: Pick<Row, "id" | "documentId">[] = await ctx.db.all(sql`
      select distinct id, "documentId" from ${table} d
      where id > ${after} and id = (select min(id) from ${table} where "documentId" = d."documentId")
      order by id limit ${PAGE_SIZE}`);
    for (const { documentId } of page) {
      const translations = (await loadTranslations(ctx.db, type, documentId)).filter(isLive);
      const versions: StoredVersion[] = [];
      for (const row of translations.flatMap(({ working, published }) => distinctRows(working, published))) {
        const { locale, createdAt, updatedAt } = row;
        const data = toData(type, await loadContent(ctx.db, type, row));
        // A draft may differ only in links that other documents own.
        if (versions.some((other) => other.locale === locale && isDeepStrictEqual(other.data, data)))
          continue;
        const publishedAt = row._draft ? null : row.publishedAt;
        versions.push({ documentId, locale, createdAt, updatedAt, publishedAt, data });
      }
      if (versions.length > 0) yield versions;
    }
    after = page.at(-1)?.id;
  }
}
