import { markChanged } from "../cache/changes";
import { logEvent } from "../cluster/event-log";
import type { Context } from "../context";
import type { DocumentEvent, Occasion, PendingSave, WriteAction } from "../plugin";
import type { ContentType } from "../schema/model";
import type { Dictionary } from "../values";
import { loadTranslations, type Row } from "./rows";

/** Lets each plugin in turn change the data of a save. */
export async function runBeforeSave(tx: Context, save: PendingSave): Promise<Dictionary> {
  let { data } = save;
  for (const plugin of tx.plugins) data = (await plugin.beforeSave?.(tx, { ...save, data })) ?? data;
  return data;
}

function eventOf(tx: Context, type: ContentType, row: Row, action: WriteAction): DocumentEvent {
  return {
    action,
    uid: type.uid,
    documentId: row.documentId,
    entryId: row.id,
    locale: row.locale || null,
    published: false,
    withdrawn: action === "unpublish" || (action === "bin" && row._state !== "draft"),
    actor: tx.actor,
  };
}

async function tellListeners(tx: Context, event: DocumentEvent): Promise<void> {
  await logEvent(tx, event);
  for (const listener of tx.listeners) tx.db.afterCommit(() => listener(event));
}

export async function runBeforeRemoval(
  tx: Context,
  type: ContentType,
  row: Row,
  action: "bin" | "unpublish",
): Promise<void> {
  for (const plugin of tx.plugins) await plugin.beforeRemoval?.(tx, eventOf(tx, type, row, action));
}

/** The last step of every write: plugins act inside the transaction, and listeners hear after it. */
export async function announce(
  tx: Context,
  type: ContentType,
  row: Row,
  action: WriteAction,
  published = false,
  occasion?: Occasion,
): Promise<void> {
  const event = { ...eventOf(tx, type, row, action), published, occasion };
  for (const plugin of tx.plugins) await plugin.afterWrite?.(tx, event);
  await tellListeners(tx, event);
}

/** For a figure that a plugin writes by itself, such as stock. Caches and listeners follow it, but it is no edit. */
export async function announceFigure(tx: Context, uid: string, documentId: string): Promise<void> {
  const { type } = tx.documents(uid);
  await markChanged(tx, uid);
  for (const { working } of await loadTranslations(tx.db, type, documentId))
    await tellListeners(tx, eventOf(tx, type, working, "update"));
}
