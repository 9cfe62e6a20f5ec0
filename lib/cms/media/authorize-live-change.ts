import { livesByPermissions, ownerKey } from "../access/actor";
import { reachOf } from "../access/rights";
import type { Context } from "../context";
import { identifier, raw, sql, type Sql } from "../database/sql";
import { CmsError } from "../errors";
import { amongRows, pointingAt } from "../links/pointing-at";
import { reviewChangedFile } from "../review/gate";
import { requiresReview } from "../review/store";
import { FILE_UID, type ContentType } from "../schema/model";

async function refuseBeyondReach(tx: Context, type: ContentType, showing: Sql): Promise<void> {
  const reach = reachOf(tx, type, type.drafts ? "publish" : "update");
  if (reach === "all") return;
  const whose = reach === "own" ? sql`_created_by <> ${ownerKey(tx.actor)}` : raw("1 = 1");
  const live = await tx.db.get(sql`select 1 from ${identifier(type.table)}
    where ${showing} and _draft = 0 and _deleted_at is null and ${whose} limit 1`);
  if (!live) return;
  const message = `A live ${type.singular} shows this file, and you may not publish that. Ask an editor, or upload a new file.`;
  throw new CmsError("ForbiddenError", message);
}

/**
 * A file has no draft, so changing it changes each document that shows it. Staff who may edit only their own
 * files need the right to publish those documents, and nobody gets around a review this way.
 */
export async function authorizeLiveChange(tx: Context, documentId: string): Promise<void> {
  const { type: files } = tx.documents(FILE_UID);
  const editsOwnOnly = !livesByPermissions(tx.actor) && reachOf(tx, files, "update") === "own";
  const found = await pointingAt(tx, files, [documentId]);
  for (const type of tx.model.types.values()) {
    const showing = amongRows(found, type);
    if (!showing) continue;
    if (editsOwnOnly) await refuseBeyondReach(tx, type, showing);
    if (await requiresReview(tx, type)) await reviewChangedFile(tx, type, showing);
  }
}
