import { isDeepStrictEqual } from "node:util";
import { storedActor } from "../access/actor";
import { markChanged, REVISIONS_TAG } from "../cache/changes";
import type { Context } from "../context";
import { recordVersion } from "../history/record-version";
import type { InverseField } from "../links/inverse-links";
import type { PublicationState } from "../query/query";
import { withdrawApproval } from "../review/gate";
import type { Attribute, ContentType, LinkField } from "../schema/model";
import { changedFields, holdTheSame } from "./changed-fields";
import { loadContent, ownAttributes, toData, type Content } from "./content";
import { loadTranslations, updateTranslation, type Row, type Translation } from "./rows";
import { updateVersion } from "./store-content";

/** The columns that say who changed a version, and when. */
export function editStamp(tx: Context): Pick<Row, "updatedAt" | "_updated_by"> {
  return { updatedAt: tx.now().toISOString(), _updated_by: storedActor(tx.actor) };
}

export function inverseEnd(
  tx: Context,
  { documentId, locale }: Row,
  field: LinkField,
  requested: string,
): InverseField {
  return { field, documentId, locale: locale || requested || tx.settings.locales[0] };
}

export function pendingInverseFields(type: ContentType, { _pending_links }: Row): LinkField[] {
  const names = JSON.parse(_pending_links ?? "[]") as string[];
  return type.attributes.filter(
    (field): field is LinkField => field.kind === "link" && names.includes(field.name),
  );
}

async function stateOf(
  tx: Context,
  type: ContentType,
  { working, published }: Translation,
): Promise<PublicationState> {
  if (!type.drafts) return "published";
  if (!published) return "draft";
  if (working._pending_links) return "modified";
  return (await holdTheSame(tx.db, type, working, published)) ? "published" : "modified";
}

/** Gives a translation that has changed its next revision, and the state that it is now in. */
export async function advanceRevision(
  tx: Context,
  type: ContentType,
  translation: Translation,
): Promise<void> {
  const _state = await stateOf(tx, type, translation);
  await updateTranslation(tx.db, type, translation, { _state, _revision: translation.working._revision + 1 });
  if (type.drafts && translation.published) await markChanged(tx, REVISIONS_TAG);
}

export function sharedFields(type: ContentType): Attribute[] {
  return type.localized ? ownAttributes(type).filter((field) => field.shared) : [];
}

export function pick(content: Content, fields: readonly Attribute[]): Content {
  return Object.fromEntries(fields.map(({ name }) => [name, content[name]]));
}

/** Copies the fields that all locales share to the document's other translations, binned ones too. */
export async function spreadSharedFields(
  tx: Context,
  type: ContentType,
  from: Row,
  content: Content,
  published: boolean,
): Promise<void> {
  const fields = sharedFields(type);
  if (fields.length === 0) return;
  for (const other of await loadTranslations(tx.db, type, from.documentId)) {
    if (other.working.id === from.id) continue;
    let changed = false;
    for (const row of published && other.published ? [other.working, other.published] : [other.working]) {
      const before = await loadContent(tx.db, type, row);
      const after = { ...before, ...pick(content, fields) };
      if (isDeepStrictEqual(toData(type, before), toData(type, after))) continue;
      await updateVersion(tx.db, type, row, after, fields, editStamp(tx));
      changed = true;
      if (row !== other.working || changedFields(type, before, after).length === 0) continue;
      await recordVersion(tx, type, row, { action: "share", content: after, published: !type.drafts });
      await withdrawApproval(tx, type, row);
    }
    if (changed) await advanceRevision(tx, type, other);
  }
}
