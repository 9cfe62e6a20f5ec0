import type { ActorRef } from "../access/actor";
import type { Context } from "../context";
import { sql } from "../database/sql";
import { inLocale, isLive, loadTranslations, type Address } from "../documents/rows";
import type { ContentType } from "../schema/model";

export interface Standing {
  documentId: string;
  status: "published" | "draft" | "binned";
  binnedBy: ActorRef | undefined;
  /** The id of the latest version that came in by another way than the caller's, or 0. */
  lastEdit: number;
}

/**
 * Where a translation stands, or with the locale `*` a whole document, for a caller that must not write over
 * the work of others. Undefined if there is none, even in the bin. It checks no right.
 */
export async function standingOf(
  { db, actor }: Context,
  type: ContentType,
  { documentId, locale }: Address,
): Promise<Standing | undefined> {
  const all = (await loadTranslations(db, type, documentId)).filter(inLocale(type, locale));
  const working = (all.find(isLive) ?? all.at(-1))?.working;
  if (!working) return undefined;
  const ids = all.map(({ working }) => working.id);
  // Publishing, by hand or on schedule, changes no content.
  const edit = await db.get<{ id: number | null }>(sql`
    select max(id) as id from masthead_versions
    where ${db.dialect.isIn(sql`entry_id`, ids)} and type = ${type.uid} and via <> ${actor.via} and action <> 'publish'`);
  return {
    documentId: working.documentId,
    status: working._deleted_at ? "binned" : working._state === "draft" ? "draft" : "published",
    binnedBy: working._deleted_by ? (JSON.parse(working._deleted_by) as ActorRef) : undefined,
    lastEdit: edit?.id ?? 0,
  };
}
