import { standingOf, type Context, type Standing } from "@/lib/cms";
import type { ImportOptions } from "../options";
import type { Item } from "../reader";
import { isImportActor } from "../runs/actor";
import { findLine } from "./ledger";

export type Decision =
  | { action: "create" }
  | {
      action: "update" | "revive";
      standing: Standing; /** Set if the item is the same, and only lacks so many files. */
      missingFiles?: number;
    }
  | { action: "leave"; standing: Standing; hasChanged: boolean };

/** An item that writes itself may hold every translation of its document. */
export function localeOf(ctx: Context, item: Item): string {
  return item.locale ?? ("write" in item ? "*" : ctx.settings.locales[0]);
}

/** What to do with an item, given what earlier imports made of it and what has happened to that since. */
export async function decide(ctx: Context, item: Item, options: ImportOptions): Promise<Decision> {
  const { type } = ctx.documents(item.uid);
  const line = await findLine(ctx, item.uid, item.key);
  const documentId = type.kind === "singleType" ? null : (item.documentId ?? line?.documentId);
  const standing =
    documentId !== undefined && (await standingOf(ctx, type, { documentId, locale: localeOf(ctx, item) }));
  if (!standing) return { action: "create" };

  const hasChanged = line?.fingerprint !== item.fingerprint || line.undone === 1;
  const isEditedHere = line !== undefined && standing.lastEdit > line.lastEdit;
  if (!hasChanged) {
    const { missingFiles } = line;
    const seeksFiles =
      missingFiles > 0 && (options.fetchMedia || options.uploads) && !standing.binnedBy && !isEditedHere;
    return seeksFiles
      ? { action: "update", standing, missingFiles }
      : { action: "leave", standing, hasChanged };
  }
  if (standing.binnedBy)
    return isImportActor(standing.binnedBy)
      ? { action: "revive", standing }
      : { action: "leave", standing, hasChanged };
  return isEditedHere && !options.overwrite
    ? { action: "leave", standing, hasChanged }
    : { action: "update", standing };
}
