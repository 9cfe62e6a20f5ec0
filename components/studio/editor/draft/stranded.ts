import type { Client, StudioModel, TypeModel } from "@/lib/client";
import { failedWith } from "../../api";
import { NEW_DOCUMENT, typeAt } from "../../content/addresses";
import { defaultsOf, readValues } from "./read-values";
import {
  forgetBackup,
  placeOf,
  storageKeyOf,
  storeBackup,
  storedBackups,
  type Backup,
} from "./stored-backups";
import { newKey } from "./values";

/** Unsaved changes that no editor in the studio's lists would offer back. */
export interface Stranded {
  type: TypeModel;
  backup: Backup;
}

/** Any translation leads to the editor of every other. */
async function canBeOpened(
  client: Client,
  model: StudioModel,
  type: TypeModel,
  documentId: string,
): Promise<boolean> {
  if (documentId === NEW_DOCUMENT) return false;
  for (const locale of type.localized ? model.locales.map(({ code }) => code) : [undefined]) {
    const entry = await client.content.open({ type, documentId, locale }).catch((error: unknown) => {
      if (!failedWith(error, 403)) throw error;
    });
    if (entry?.editorial.can.update) return true;
  }
  return false;
}

/** The backups whose document was never created, is binned or purged, or is no longer this person's to edit. */
export async function findStranded(client: Client, model: StudioModel, userId: number): Promise<Stranded[]> {
  const stranded: Stranded[] = [];
  for (const backup of storedBackups(userId)) {
    const { route, documentId } = placeOf(backup);
    const type = typeAt(model, route);
    if (type?.kind === "collectionType" && !(await canBeOpened(client, model, type, documentId)))
      stranded.push({ type, backup });
  }
  return stranded;
}

/** Makes it a backup of a new document, whose editor then offers it. */
export function moveToNewDocument(model: StudioModel, userId: number, { type, backup }: Stranded): void {
  const place = { ...placeOf(backup), documentId: NEW_DOCUMENT };
  storeBackup({
    ...backup,
    storageKey: storageKeyOf(userId, place, newKey()),
    edits: { ...(type.titleField && backup.title && { [type.titleField]: backup.title }), ...backup.edits },
    base: readValues(model, type, defaultsOf(type)),
    sent: {},
    keys: [],
  });
  forgetBackup(backup);
}
