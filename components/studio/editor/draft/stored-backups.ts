import type { Unsaved } from "./unsaved";

/** Where a backup belongs. A single type has no `documentId`, and a new document has "new". */
interface BackupPlace {
  route: string;
  documentId: string;
  locale: string;
}

/** Unsaved changes, as this browser keeps them. */
export interface Backup extends Unsaved {
  storageKey: string;
  keptAt: string;
  keys: [string, string][];
  /** What the document was called, for when it is gone. */
  title: string;
}

function prefixOf(userId: number): string {
  return `masthead:unsaved:${userId}:`;
}

export function storageKeyOf(
  userId: number,
  { route, documentId, locale }: BackupPlace,
  visit: string,
): string {
  return prefixOf(userId) + [route, documentId, locale, visit].join(":");
}

export function placeOf({ storageKey }: Backup): BackupPlace {
  const [route = "", documentId = "", locale = ""] = storageKey.split(":").slice(3);
  return { route, documentId, locale };
}

/** It throws where the browser's storage is full or off. */
export function storeBackup({ storageKey, ...backup }: Backup): void {
  localStorage.setItem(storageKey, JSON.stringify(backup));
}

export function forgetBackup({ storageKey }: Pick<Backup, "storageKey">): void {
  localStorage.removeItem(storageKey);
}

/** What cannot be read cannot be offered. */
function orNone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

/** All of one person's, newest first. */
export function storedBackups(userId: number): Backup[] {
  return orNone(() => Object.keys(localStorage))
    .filter((storageKey) => storageKey.startsWith(prefixOf(userId)))
    .flatMap((storageKey) =>
      orNone<Backup>(() => [{ ...JSON.parse(localStorage.getItem(storageKey) ?? ""), storageKey }]),
    )
    .filter(({ edits, base, sent, keptAt }) => edits && base && sent && keptAt)
    .sort((a, b) => b.keptAt.localeCompare(a.keptAt));
}
