import { authorize } from "../access/rights";
import type { Context } from "../context";
import { announce, runBeforeSave } from "../documents/hooks";
import { applyInput, type Intake } from "../documents/apply-input";
import { loadContent } from "../documents/content";
import {
  inLocale,
  isLive,
  loadTranslations,
  rowsOf,
  updateTranslation,
  type Address,
  type Row,
  type Translation,
} from "../documents/rows";
import { deleteRow, updateVersion } from "../documents/store-content";
import { clashIssues, findClashes, freeUid, type Clash } from "../documents/unique";
import { contentIssues, firstForEachPath } from "../documents/validate";
import { advanceRevision, editStamp } from "../documents/versions";
import { CmsError, invalid, invalidFields, notFound } from "../errors";
import { recordVersion } from "../history/record-version";
import { withdrawApproval } from "../review/gate";
import { requiresReview } from "../review/store";
import { scalarsOf, type ContentType } from "../schema/model";
import { groupBy, type Dictionary } from "../values";

/** A locale can be binned, written again and binned again: the last one binned comes back. */
function lastBinned(translations: readonly Translation[]): Translation[] {
  const newestFirst = translations.toSorted(
    ({ working: a }, { working: b }) =>
      (b._deleted_at ?? "").localeCompare(a._deleted_at ?? "") || b.id - a.id,
  );
  return [...groupBy(newestFirst, ({ working }) => working.locale).values()].flatMap((group) =>
    group.slice(0, 1),
  );
}

async function refuseTakenPlace(tx: Context, type: ContentType, { documentId, locale }: Row): Promise<void> {
  const rivals = await loadTranslations(tx.db, type, type.kind === "singleType" ? null : documentId);
  const rival = rivals
    .filter(isLive)
    .find(({ working }) => working.locale === locale || working.documentId !== documentId);
  if (!rival) return;
  const message = `Another ${type.singular} has taken its place${locale && ` in ${locale}`}. Bin that one first.`;
  throw new CmsError("ConflictError", message, { documentId: rival.working.documentId });
}

/** Changes scalar fields in both versions. A uid that clashes follows the field that it was made from. */
async function rename(
  tx: Context,
  type: ContentType,
  translation: Translation,
  input: Dictionary,
): Promise<void> {
  const { working } = translation;
  authorize(tx, type, "update", working);
  const nested = type.attributes.find((field) => field.kind !== "scalar" && Object.hasOwn(input, field.name));
  if (nested)
    throw invalid(`A restore can change only plain values, not ${nested.name}.`, { key: nested.name });

  // Nobody has approved the new values, so where that is required the document comes back as a draft.
  await withdrawApproval(tx, type, working);
  if (translation.published && (await requiresReview(tx, type))) {
    await deleteRow(tx.db, type, translation.published);
    translation.published = undefined;
  }

  const claimant = { ...working, type };
  for (const row of rowsOf(translation).toReversed()) {
    const current = await loadContent(tx.db, type, row);
    const publishes = row._draft === 0;
    const data = await runBeforeSave(tx, {
      uid: type.uid,
      documentId: row.documentId,
      publishes: false,
      data: input,
      current,
    });
    const intake: Intake = { ctx: tx, locale: row.locale, issues: [] };
    const { content, touched } = await applyInput(intake, type, current, data);
    const issues = [...intake.issues, ...contentIssues(touched, content, publishes)];
    if (issues.length > 0) throw invalidFields(firstForEachPath(issues));

    const taken = (await findClashes(tx.db, claimant, content, [0, 1])).map(({ field }) => field);
    for (const field of scalarsOf(type)) {
      const follows =
        field.type === "uid" &&
        Object.hasOwn(data, field.rules.targetField ?? "") &&
        !Object.hasOwn(data, field.name);
      if (!follows || !taken.includes(field.name)) continue;
      content[field.name] = await freeUid(tx.db, claimant, field, content);
      touched.push(field);
    }
    await updateVersion(tx.db, type, row, content, touched, editStamp(tx));
    if (row === working)
      await recordVersion(tx, type, row, { action: "restore", content, published: publishes });
  }
  await advanceRevision(tx, type, translation);
}

async function refuseClashes(tx: Context, type: ContentType, translation: Translation): Promise<void> {
  const byField = new Map<string, Clash>();
  for (const row of rowsOf(translation)) {
    const content = await loadContent(tx.db, type, row);
    for (const clash of await findClashes(tx.db, { ...row, type }, content, [row._draft]))
      byField.set(clash.field, clash);
  }
  const clashes = [...byField.values()];
  const [first] = clashes;
  if (!first) return;
  const message = `It cannot be restored: the ${type.singular} “${first.title}” (${first.documentId}) now has the same ${first.field}.`;
  throw new CmsError("ConflictError", message, {
    documentId: first.documentId,
    clashes,
    errors: clashIssues(type, clashes),
  });
}

/** Brings back exactly what was binned, without validating it. `data` resolves a clash of unique values. */
export async function restoreFromBin(
  tx: Context,
  type: ContentType,
  address: Address,
  data: Dictionary,
): Promise<Translation[]> {
  authorize(tx, type, "restore");
  const all = await loadTranslations(tx.db, type, address.documentId);
  const binned = lastBinned(
    all.filter((translation) => !isLive(translation)).filter(inLocale(type, address.locale)),
  );
  if (binned.length === 0) throw notFound(`This ${type.singular} is not in the bin.`);

  for (const translation of binned) {
    authorize(tx, type, "restore", translation.working);
    await refuseTakenPlace(tx, type, translation.working);
    if (Object.keys(data).length > 0) await rename(tx, type, translation, data);
    await refuseClashes(tx, type, translation);
    await updateTranslation(tx.db, type, translation, { _deleted_at: null, _deleted_by: null });
    await announce(tx, type, translation.working, "restore", translation.working._state !== "draft");
  }
  return binned;
}
