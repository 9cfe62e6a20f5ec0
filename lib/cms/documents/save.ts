import { ownerKey } from "../access/actor";
import { authorize } from "../access/rights";
import type { Context } from "../context";
import { CmsError, invalid, notFound } from "../errors";
import { inverseChangesOf } from "../history/inverse-changes";
import { recordVersion } from "../history/record-version";
import { editInverseLinks, type Relinked } from "../links/inverse-links";
import type { Occasion } from "../plugin";
import { refuseUnapproved, withdrawApproval } from "../review/gate";
import type { ContentType } from "../schema/model";
import type { Dictionary } from "../values";
import { announce } from "./hooks";
import type { Edit } from "./apply-input";
import { changedFields } from "./changed-fields";
import { defaultContent, loadContent, type Content } from "./content";
import { freeDocumentId } from "./free-document-id";
import { prepareEdit } from "./prepare-edit";
import { publishContent } from "./publishing";
import { checkRevision } from "./revision";
import {
  inLocale,
  isLive,
  loadTranslations,
  updateRow,
  type Address,
  type Row,
  type Translation,
} from "./rows";
import { linksTakenBy, settleSideEdits } from "./side-edits";
import { insertVersion, updateVersion } from "./store-content";
import { claimId, type Verbatim } from "./verbatim";
import {
  advanceRevision,
  editStamp,
  inverseEnd,
  pendingInverseFields,
  pick,
  sharedFields,
  spreadSharedFields,
} from "./versions";

/** An import keeps a document's original times. */
export type Timestamps = Partial<Record<"createdAt" | "updatedAt" | "publishedAt", string>>;

export interface Save extends Address {
  action: "create" | "update" | "publish";
  data: Dictionary;
  draft: boolean;
  /** Refuses the save unless the document is still at one of these revisions. */
  ifRevision: readonly number[] | undefined;
  occasion: Occasion | undefined;
  timestamps: Timestamps;
  keptId: string | undefined;
  verbatim: Verbatim | undefined;
  facts: Content;
}

/** The translation to save into, or else another of the same document, which a new one joins. */
async function findPlace(
  tx: Context,
  type: ContentType,
  save: Save,
): Promise<{ existing?: Translation; sibling?: Translation }> {
  if (save.action === "create" && type.kind === "collectionType") return {};
  const live = (await loadTranslations(tx.db, type, save.documentId)).filter(isLive);
  const existing = live.find(inLocale(type, save.locale));
  if (existing && save.action === "create")
    throw new CmsError("ConflictError", `The ${type.singular} already exists.`);
  if (existing) return { existing };
  if (save.action === "publish" || (live.length === 0 && save.documentId !== null)) throw notFound();
  return { sibling: live[0] };
}

async function startingContent(
  tx: Context,
  type: ContentType,
  sibling: Translation | undefined,
): Promise<Content> {
  const shared = sibling && pick(await loadContent(tx.db, type, sibling.working), sharedFields(type));
  return { ...defaultContent(type), ...shared };
}

async function insertTranslation(
  tx: Context,
  type: ContentType,
  place: Pick<Row, "documentId" | "locale">,
  content: Content,
  { timestamps: times, verbatim }: Save,
): Promise<Translation> {
  const stamp = editStamp(tx);
  const id = await claimId(tx.db, type, verbatim?.id);
  const columns = {
    ...(id !== undefined && { id }),
    ...place,
    ...stamp,
    _draft: type.drafts ? (1 as const) : (0 as const),
    _state: type.drafts ? ("draft" as const) : ("published" as const),
    _revision: 0,
    _pending_links: null,
    _created_by: ownerKey(tx.actor),
    _deleted_at: null,
    _deleted_by: null,
    createdAt: times.createdAt ?? stamp.updatedAt,
    updatedAt: times.updatedAt ?? stamp.updatedAt,
    publishedAt: type.drafts ? null : (times.publishedAt ?? stamp.updatedAt),
  };
  return { working: await insertVersion(tx.db, type, columns, content), published: undefined };
}

async function storeInverseEdits(
  tx: Context,
  type: ContentType,
  working: Row,
  { inverse }: Edit,
  locale: string,
): Promise<Relinked[]> {
  const relinked: Relinked[] = [];
  for (const [field, change] of inverse)
    relinked.push(...(await editInverseLinks(tx, type, inverseEnd(tx, working, field, locale), change)));
  if (!type.drafts || inverse.size === 0) return relinked;
  const pending = new Set([...pendingInverseFields(type, working), ...inverse.keys()]);
  working._pending_links = JSON.stringify([...pending].map(({ name }) => name));
  await updateRow(tx.db, type, working, { _pending_links: working._pending_links });
  return relinked;
}

/** Whether the caller's own `data` changes anything. What hooks add as a document goes live is no edit. */
function editsContent(type: ContentType, { action, data }: Save, before: Content, after: Content): boolean {
  const isAsked = (name: string): boolean => data[name] !== undefined && data[name] !== before[name];
  return action !== "publish" && changedFields(type, before, after).some(isAsked);
}

/** Creates or edits a translation, and unless it is a `draft` publishes it. Answers the row to show. */
export async function saveDocument(tx: Context, type: ContentType, save: Save): Promise<Row> {
  const publishes = !save.draft || !type.drafts;
  authorize(tx, type, save.action);
  if (type.localized && !tx.settings.locales.includes(save.locale)) {
    throw invalid(`${save.locale} is not one of this site's locales: ${tx.settings.locales.join(", ")}.`);
  }
  const { existing, sibling } = await findPlace(tx, type, save);
  const subject = (existing ?? sibling)?.working;
  authorize(tx, type, save.action, subject);
  if (publishes && type.drafts) authorize(tx, type, "publish", subject);
  checkRevision(save.ifRevision, existing?.working);

  const place = {
    documentId: subject?.documentId ?? (await freeDocumentId(tx, save.keptId)),
    locale: type.localized ? save.locale : "",
  };
  const current = existing
    ? await loadContent(tx.db, type, existing.working)
    : { ...(await startingContent(tx, type, sibling)), ...save.facts };
  const edit = await prepareEdit(tx, {
    ...place,
    type,
    current,
    data: save.data,
    isNew: !existing,
    publishes,
    occasion: save.occasion,
    linkLocale: save.locale,
    verbatim: save.verbatim,
  });

  const { content } = edit;
  const taken = await linksTakenBy(tx, type, place, content, publishes);
  const stamp = editStamp(tx);
  stamp.updatedAt = save.timestamps.updatedAt ?? stamp.updatedAt;
  if (existing) await updateVersion(tx.db, type, existing.working, content, edit.touched, stamp);
  const translation = existing ?? (await insertTranslation(tx, type, place, content, save));
  const { working } = translation;
  const relinked = await storeInverseEdits(tx, type, working, edit, save.locale);
  const inverse = inverseChangesOf(type, relinked);
  const isEdit = (): boolean => inverse !== undefined || editsContent(type, save, current, content);
  if (publishes) await refuseUnapproved(tx, type, working, isEdit);
  else if (existing) await withdrawApproval(tx, type, working, isEdit);
  if (publishes && type.drafts)
    relinked.push(...(await publishContent(tx, type, translation, content, save)));
  await advanceRevision(tx, type, translation);
  if (!save.verbatim) await spreadSharedFields(tx, type, working, content, publishes);
  await settleSideEdits(tx, type, working, { taken, relinked });

  const action = existing ? save.action : "create";
  const occasion = action === "update" ? save.occasion : undefined;
  await recordVersion(tx, type, working, {
    action: occasion ?? action,
    content,
    published: publishes,
    inverse,
  });
  await announce(tx, type, working, action, publishes, occasion);
  return (publishes && translation.published) || working;
}
