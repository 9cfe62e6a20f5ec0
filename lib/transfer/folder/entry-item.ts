import { standingOf, type ContentType, type Context } from "@/lib/cms";
import { isHeldForReview, setSchedule } from "../load/publishing";
import type { CustomItem } from "../reader";
import { markOf, type Note } from "../source";
import { keyOfTranslation, type Directory, type Listed } from "./directory";
import { entryData } from "./entry-data";
import type { EntryFile } from "./read-entry";

/** One translation in the export: its published version, its draft, or both. */
export interface Translation extends Listed {
  /** Their paths from the export's root. */
  origins: string[];
}

export function targetsOf(type: ContentType, versions: EntryFile[], directory: Directory): Listed[] {
  const targets: Listed[] = [];
  const keeps = (target: Listed | undefined): boolean => Boolean(target && targets.push(target));
  for (const { values } of versions) entryData(type, values, { directory, keeps });
  return targets;
}

async function isStored(tx: Context, { type, documentId, locale }: Listed): Promise<boolean> {
  const standing = await standingOf(tx, type, { documentId, locale });
  return standing !== undefined && standing.status !== "binned";
}

/** Stores the versions with every link whose target is here by now. `onLoss` hears of the others, and of times that have passed. */
export async function storeVersions(
  tx: Context,
  { type, documentId, locale }: Translation,
  versions: EntryFile[],
  { directory, note, onLoss }: { directory: Directory; note: Note; onLoss?: Note },
): Promise<string> {
  const stored = new Set<Listed | undefined>();
  for (const target of targetsOf(type, versions, directory))
    if (await isStored(tx, target)) stored.add(target);
  function keeps(target: Listed | undefined, description: string): boolean {
    if (!stored.has(target)) onLoss?.("field", `Its link to the ${description} is left out: there is none.`);
    return stored.has(target);
  }

  const documents = tx.documents(type.uid);
  const place = locale ? { locale } : {};
  const isHeld = versions.some(({ isDraft }) => !isDraft) && (await isHeldForReview(tx, type, note));
  const address = { documentId: type.kind === "singleType" ? null : documentId, locale: "*" };
  const standing = await standingOf(tx, type, address);
  let id = standing?.status === "binned" ? undefined : standing?.documentId;
  for (const { isDraft, timestamps, values } of versions) {
    const data = entryData(type, values, { directory, keeps });
    const params = { ...place, data, timestamps, status: isDraft || isHeld ? "draft" : "published" };
    ({ documentId: id } = await (id
      ? documents.update(id, params)
      : documents.create({ ...params, keptId: documentId })));
  }
  const now = await standingOf(tx, type, { documentId: id ?? documentId, locale });
  if (now?.status === "published" && versions.every(({ isDraft }) => isDraft))
    await documents.unpublish(now.documentId, place);
  const times = versions.findLast(({ schedule }) => schedule)?.schedule;
  if (type.drafts && (times || standing))
    await setSchedule(tx, type, { documentId: id ?? documentId, locale }, times ?? {}, onLoss ?? (() => {}));
  return id ?? documentId;
}

/** `linksAhead`: it links to an entry that comes after it, and so is written again at the end. */
export function entryItem(
  translation: Translation,
  versions: EntryFile[],
  { directory, linksAhead }: { directory: Directory; linksAhead: boolean },
): CustomItem {
  const { type, documentId, locale, origins } = translation;
  return {
    ...{ origin: origins[0] ?? "", uid: type.uid, documentId, locale: locale || undefined },
    key: keyOfTranslation(translation),
    fingerprint: markOf(versions),
    unfinished: linksAhead,
    write: (tx, _existing, note) =>
      storeVersions(tx, translation, versions, { directory, note, onLoss: linksAhead ? undefined : note }),
  };
}
