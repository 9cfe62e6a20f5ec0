import { markChanged, REVISIONS_TAG } from "../cache/changes";
import type { Context } from "../context";
import { identifier, sql } from "../database/sql";
import { recordVersion } from "../history/record-version";
import type { Relinked } from "../links/inverse-links";
import { refuseUnreviewedLink, withdrawApproval } from "../review/gate";
import type { ContentType } from "../schema/model";
import { groupBy } from "../values";
import { linksIn, loadContent, ownAttributes, type Content } from "./content";
import { loadTranslations, type Row } from "./rows";
import { advanceRevision } from "./versions";

// A link is part of the document that stores it. A write that changes another document's links is therefore
// an edit of that one too, with a revision and a version, and it ends that one's approval.

/** A stored link of some translation, in its draft or its live version. */
type Holding = Pick<Relinked, "id" | "documentId" | "stage">;

async function settle(tx: Context, type: ContentType, changed: readonly Holding[]): Promise<void> {
  for (const [id, holdings] of groupBy(changed, ({ id }) => id)) {
    const translations = await loadTranslations(tx.db, type, holdings[0]?.documentId ?? "");
    const translation = translations.find(({ working }) => working.id === id);
    if (!translation) continue;
    const { working } = translation;
    await advanceRevision(tx, type, translation);
    // Without drafts, only a write to the type itself is sure to outdate its answers.
    if (!type.drafts) await markChanged(tx, REVISIONS_TAG);
    if (!holdings.some(({ stage }) => stage === working._draft)) continue;

    const published = working._state === "published" && holdings.some(({ stage }) => stage === 0);
    const content = await loadContent(tx.db, type, working);
    await recordVersion(tx, type, working, { action: "link", content, published });
    await withdrawApproval(tx, type, working);
  }
}

/** The other documents' links that storing `content` will take away, where a target has only one source. */
export async function linksTakenBy(
  tx: Context,
  type: ContentType,
  { documentId, locale }: Pick<Row, "documentId" | "locale">,
  content: Content,
  goesLive: boolean,
): Promise<Holding[]> {
  const taken: Holding[] = [];
  for (const field of ownAttributes(type)) {
    if (field.kind !== "link" || !field.relation.exclusive || linksIn(content, field).length === 0) continue;
    const held = await tx.db.all<Holding>(sql`
      select s.id, s."documentId", l.draft as stage
      from ${identifier(field.relation.table)} l cross join ${identifier(type.table)} s
      where ${tx.db.dialect.isIn(sql`l.target`, linksIn(content, field))} and s._row = l.source
        and s."documentId" <> ${documentId} and s.locale = ${locale}`);
    taken.push(...held.filter(({ stage }) => stage === 1 || (stage === 0 && goesLive)));
  }
  return taken;
}

/** `taken` is from `linksTakenBy`, and `relinked` from the write's `mappedBy` fields. */
export async function settleSideEdits(
  tx: Context,
  type: ContentType,
  edited: Row,
  { taken, relinked }: { taken: readonly Holding[]; relinked: readonly Relinked[] },
): Promise<void> {
  await settle(tx, type, taken);
  for (const [field, changes] of groupBy(relinked, ({ field }) => field)) {
    const others = changes.filter(({ id }) => field.target !== type || id !== edited.id);
    const live = others.find(({ stage }) => stage === 0);
    if (live) await refuseUnreviewedLink(tx, field, live);
    await settle(tx, field.target, others);
  }
}
