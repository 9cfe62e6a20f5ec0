import { ownerKey } from "../access/actor";
import { authorize, authorizeEditorial, may, reachOf } from "../access/rights";
import type { Context } from "../context";
import { allOf, anyOf, identifier, raw, sql, type Sql } from "../database/sql";
import { titleColumn } from "../documents/title";
import type { ContentType } from "../schema/model";
import { amongRows, pointingAt } from "./pointing-at";

const MOST_NAMED = 20;

/** A translation that links to one of the documents, in its draft or its published version. */
interface Referrer {
  uid: string;
  id: number;
  documentId: string;
  locale: string | null;
  title: string | null;
  binned: boolean;
}

interface Found {
  /** The first few. */
  referrers: Referrer[];
  total: number;
}

/** Unlike a query, this looks at drafts, published versions and the bin together. */
function visible(ctx: Context, type: ContentType): Sql {
  const permitted = (right: "readDrafts" | "readBin"): Sql => {
    const reach = reachOf(ctx, type, right);
    return reach === "own" ? sql`_created_by = ${ownerKey(ctx.actor)}` : raw(reach ? "1 = 1" : "1 = 0");
  };
  return allOf([
    anyOf([raw("_draft = 0"), sql`(_draft = 1 and ${permitted("readDrafts")})`]),
    anyOf([raw("_deleted_at is null"), permitted("readBin")]),
  ]);
}

/**
 * What else, of all that the caller may see, points at these documents: through a relation or a file
 * field, or by their address in its text. It names the first few, and counts them all.
 */
export async function findReferrers(
  ctx: Context,
  idsByType: ReadonlyMap<ContentType, readonly string[]>,
): Promise<Found> {
  const { db, model } = ctx;
  const found = [];
  for (const [type, ids] of idsByType) {
    authorize(ctx, type, "find");
    authorizeEditorial(ctx, type);
    found.push(...(await pointingAt(ctx, type, ids)));
  }

  const referrers: Referrer[] = [];
  let total = 0;
  for (const source of model.types.values()) {
    const pointing = amongRows(found, source);
    if (!pointing || !may(ctx, source, "find")) continue;
    const rows = await db.all<Omit<Referrer, "binned"> & { binned: number; total: number }>(sql`
      select id, "documentId", nullif(locale, '') as locale, max(${titleColumn("d", source)}) as title,
        case when count(_deleted_at) > 0 then 1 else 0 end as binned, count(*) over () as total
      from ${identifier(source.table)} d
      where ${pointing} and ${visible(ctx, source)}
        and not ${db.dialect.isIn(raw('"documentId"'), idsByType.get(source) ?? [])}
      group by id, "documentId", locale order by binned, id desc limit ${MOST_NAMED}`);
    total += rows[0]?.total ?? 0;
    for (const { total: _, binned, ...row } of rows)
      referrers.push({ ...row, uid: source.uid, binned: binned === 1 });
  }
  return { referrers: referrers.slice(0, MOST_NAMED), total };
}
