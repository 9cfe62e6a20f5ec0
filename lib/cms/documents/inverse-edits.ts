import type { Context } from "../context";
import type { InverseChanges } from "../history/inverse-changes";
import { recordVersion } from "../history/record-version";
import type { Relinked } from "../links/inverse-links";
import { refuseUnreviewedLink, withdrawApproval } from "../review/gate";
import type { ContentType } from "../schema/model";
import { groupBy } from "../values";
import { loadContent } from "./content";
import { loadTranslations, type Row } from "./rows";
import { advanceRevision } from "./versions";

/** A link is part of the document that stores it, so changing it from the other end is an edit of that one. */
export async function settleOtherEnds(
  tx: Context,
  type: ContentType,
  edited: Row,
  relinked: readonly Relinked[],
): Promise<void> {
  for (const changes of groupBy(relinked, ({ field, id }) => `${field.target.uid} ${id}`).values()) {
    const [{ field, id, documentId }] = changes as [Relinked];
    const { target } = field;
    const other = (await loadTranslations(tx.db, target, documentId)).find(
      ({ working }) => working.id === id,
    );
    if (!other || (target === type && id === edited.id)) continue;

    const wentLive = changes.some(({ stage }) => stage === 0);
    if (wentLive) await refuseUnreviewedLink(tx, field, other.working);
    await advanceRevision(tx, target, other);
    if (!changes.some(({ stage }) => stage === other.working._draft)) continue;

    const content = await loadContent(tx.db, target, other.working);
    const published = wentLive && other.working._state === "published";
    await recordVersion(tx, target, other.working, { action: "link", content, published });
    await withdrawApproval(tx, target, other.working);
  }
}

/** What the edited document's own version says of them. Undefined if no link changed. */
export function inverseChangesOf(
  type: ContentType,
  relinked: readonly Relinked[],
): InverseChanges | undefined {
  const drafted = type.drafts ? relinked.filter(({ stage }) => stage === 1) : relinked;
  const byField = [...groupBy(drafted, ({ field }) => field.name)].map(([name, changes]) => {
    const idsOf = (linked: boolean): string[] => [
      ...new Set(changes.filter((change) => change.linked === linked).map(({ documentId }) => documentId)),
    ];
    return [name, { added: idsOf(true), removed: idsOf(false) }] as const;
  });
  return byField.length > 0 ? Object.fromEntries(byField) : undefined;
}
