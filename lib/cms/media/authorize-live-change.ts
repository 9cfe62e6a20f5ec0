import { livesByPermissions } from "../access/actor";
import { reachOf } from "../access/rights";
import type { Context } from "../context";
import { CmsError } from "../errors";
import { liveReferrerBeyondReach } from "../links/references";
import { FILE_UID } from "../schema/model";

/**
 * A file has no draft, so changing it changes each live document that shows it. Staff who may edit only their
 * own files need the right to publish those documents.
 */
export async function authorizeLiveChange(ctx: Context, documentId: string): Promise<void> {
  const { type } = ctx.documents(FILE_UID);
  if (livesByPermissions(ctx.actor) || reachOf(ctx, type, "update") !== "own") return;
  const shownBy = await liveReferrerBeyondReach(ctx, type, documentId);
  if (!shownBy) return;
  const message = `A live ${shownBy.singular} shows this file, and you may not publish that. Ask an editor, or upload a new file.`;
  throw new CmsError("ForbiddenError", message);
}
