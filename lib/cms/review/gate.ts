import type { Context } from "../context";
import { identifier, sql, type Sql } from "../database/sql";
import { isLive, loadTranslations, type Row } from "../documents/rows";
import { titleOf } from "../documents/title";
import { CmsError } from "../errors";
import type { ContentType, LinkField } from "../schema/model";
import { addNote, loadStanding, requiresReview, storeStanding } from "./store";

// These hold for every actor, the system included: that is what keeps importers, jobs and a project's
// own code from publishing around a review.

/** Refuses to put a version live unless that very content was approved. */
export async function refuseUnapproved(
  tx: Context,
  type: ContentType,
  working: Row,
  changesContent: () => boolean,
): Promise<void> {
  if (!(await requiresReview(tx, type))) return;
  const { stage } = await loadStanding(tx, type, working);
  if (stage === "approved" && !changesContent()) return;
  const reasons = {
    draft: "Submit its draft for review first.",
    "in-review": "It is still in review.",
    approved: "These changes came after its approval: save them as a draft and submit it again.",
  };
  const message = `This ${type.singular} needs approval before it is published. ${reasons[stage]}`;
  throw new CmsError("ConflictError", message, { review: stage });
}

/** Refuses to change a live document's links from the other end: they go live with its own approved draft. */
export async function refuseUnreviewedLink(
  tx: Context,
  { name, target }: LinkField,
  other: Pick<Row, "id" | "documentId">,
): Promise<void> {
  if (!(await requiresReview(tx, target))) return;
  const title = (await titleOf(tx.db, target, other.id)) ?? other.documentId;
  const message = `${name} would change the live ${target.singular} “${title}”, which needs approval. Make the change there, and publish that first.`;
  throw new CmsError("ConflictError", message, { field: name, documentId: other.documentId });
}

/** Sends an approved document back to its writer once its draft has changed. */
export async function withdrawApproval(
  tx: Context,
  type: ContentType,
  working: Row,
  changesContent: () => boolean = () => true,
): Promise<void> {
  if (!type.drafts) return;
  const standing = await loadStanding(tx, type, working);
  if (standing.stage !== "approved" || !changesContent()) return;
  await storeStanding(tx, type, working, { ...standing, stage: "draft", assignee: null });
  await addNote(tx, type, working, { event: "edit", comment: null, assignee: null });
}

/** Refuses to change a file that a live version shows, and withdraws the approval of each draft that shows it. */
export async function reviewChangedFile(tx: Context, type: ContentType, showing: Sql): Promise<void> {
  const rows = await tx.db.all<Pick<Row, "_row" | "documentId">>(
    sql`select _row, "documentId" from ${identifier(type.table)} where ${showing} order by _draft`,
  );
  for (const { _row, documentId } of rows) {
    for (const translation of await loadTranslations(tx.db, type, documentId)) {
      const { working, published } = translation;
      if (working._row === _row) await withdrawApproval(tx, type, working);
      if (published?._row !== _row || !isLive(translation)) continue;
      const title = (await titleOf(tx.db, type, working.id)) ?? documentId;
      const message = `The live ${type.singular} “${title}” shows this file, and changes to it need approval. Upload a new file, and put that in its draft.`;
      throw new CmsError("ConflictError", message, { documentId });
    }
  }
}
