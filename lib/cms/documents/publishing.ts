import { authorize } from "../access/rights";
import type { Context } from "../context";
import { invalid, invalidFields } from "../errors";
import { inverseChangesOf } from "../history/inverse-changes";
import { recordVersion } from "../history/record-version";
import { discardInverseLinks, publishInverseLinks, type Relinked } from "../links/inverse-links";
import { withdrawApproval } from "../review/gate";
import type { ContentType } from "../schema/model";
import { inheritRetired } from "../storage/retired/upkeep";
import { announce, runBeforeRemoval } from "./hooks";
import { loadContent, ownAttributes, type Content } from "./content";
import { checkRevision } from "./revision";
import { liveTranslation, updateRow, type Address, type Row, type Translation } from "./rows";
import type { Save } from "./save";
import { linksTakenBy, settleSideEdits } from "./side-edits";
import { deleteRow, insertVersion, updateVersion } from "./store-content";
import { clashIssues, findClashes } from "./unique";
import { advanceRevision, editStamp, inverseEnd, pendingInverseFields, spreadSharedFields } from "./versions";

/**
 * Stores the draft's content in the published row, which keeps its place if it has one. Answers the
 * links that this changed in other documents.
 */
export async function publishContent(
  tx: Context,
  type: ContentType,
  translation: Translation,
  content: Content,
  save: Save,
): Promise<Relinked[]> {
  const { working, published } = translation;
  const { _row, ...draftColumns } = working;
  const { updatedAt, _updated_by } = working;
  const publishedAt = save.timestamps.publishedAt ?? tx.now().toISOString();
  if (published) {
    await updateVersion(tx.db, type, published, content, ownAttributes(type), {
      updatedAt,
      _updated_by,
      publishedAt,
    });
  } else {
    const columns = { ...draftColumns, _draft: 0 as const, _pending_links: null, publishedAt };
    translation.published = await insertVersion(tx.db, type, columns, content);
    await inheritRetired(tx.db, type, translation.published, () => working);
  }

  if (!working._pending_links) return [];
  const relinked: Relinked[] = [];
  for (const field of pendingInverseFields(type, working)) {
    relinked.push(...(await publishInverseLinks(tx.db, inverseEnd(tx, working, field, save.locale))));
  }
  working._pending_links = null;
  await updateRow(tx.db, type, working, { _pending_links: null });
  return relinked;
}

export function requireDrafts(type: ContentType): void {
  if (!type.drafts) throw invalid(`${type.route} have no drafts: every save is live.`);
}

/** Takes the published version down and keeps the draft. Doing it twice changes nothing. */
export async function unpublishDocument(tx: Context, type: ContentType, address: Address): Promise<Row> {
  authorize(tx, type, "publish");
  requireDrafts(type);
  const translation = await liveTranslation(tx, type, address);
  const { working, published } = translation;
  authorize(tx, type, "publish", working);
  if (!published) return working;

  await runBeforeRemoval(tx, type, working, "unpublish");
  const content = await loadContent(tx.db, type, working);
  await deleteRow(tx.db, type, published);
  translation.published = undefined;
  await advanceRevision(tx, type, translation);

  await recordVersion(tx, type, working, { action: "unpublish", content, published: false });
  await announce(tx, type, working, "unpublish");
  return working;
}

/** Puts the published version back in place of the draft, which stays in the history. */
export async function discardDraft(
  tx: Context,
  type: ContentType,
  address: Address,
  ifRevision: Save["ifRevision"],
): Promise<Row> {
  authorize(tx, type, "update");
  requireDrafts(type);
  const translation = await liveTranslation(tx, type, address);
  const { working, published } = translation;
  authorize(tx, type, "update", working);
  checkRevision(ifRevision, working);
  if (!published) throw invalid(`This ${type.singular} has no published version to go back to.`);

  const content = await loadContent(tx.db, type, published);
  const clashes = await findClashes(tx.db, { ...working, type }, content, [1]);
  if (clashes.length > 0) throw invalidFields(clashIssues(type, clashes));

  if (working._state === "modified") await withdrawApproval(tx, type, working);
  const relinked: Relinked[] = [];
  for (const field of pendingInverseFields(type, working)) {
    relinked.push(...(await discardInverseLinks(tx.db, inverseEnd(tx, working, field, address.locale))));
  }
  const taken = await linksTakenBy(tx, type, working, content, false);
  await updateVersion(tx.db, type, working, content, ownAttributes(type), {
    ...editStamp(tx),
    _pending_links: null,
  });
  await advanceRevision(tx, type, translation);
  await spreadSharedFields(tx, type, working, content, false);
  await settleSideEdits(tx, type, working, { taken, relinked });

  const inverse = inverseChangesOf(type, relinked);
  await recordVersion(tx, type, working, { action: "discard", content, published: false, inverse });
  await announce(tx, type, working, "discard");
  return working;
}
