import type { Context } from "../context";
import type { Row } from "../documents/rows";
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
