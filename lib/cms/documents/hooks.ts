import type { Context } from "../context";
import type { DocumentEvent, Occasion, PendingSave, WriteAction } from "../plugin";
import type { ContentType } from "../schema/model";
import type { Dictionary } from "../values";
import type { Row } from "./rows";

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
  for (const listener of tx.listeners) tx.db.afterCommit(() => listener(event));
}
