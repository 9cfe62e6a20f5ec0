import type { Context } from "../context";
import { sql } from "../database/sql";
import { titleOf } from "../documents/title";
import { runOpenSince } from "../history/autosave-run";
import type { DocumentEvent } from "../plugin";
import { recordAudit, type AuditRecord } from "./record-audit";

interface LastEntry {
  action: string;
  subject: string | null;
  actor_kind: string;
  actor_id: number | null;
  created_at: string;
}

function lastEntry(tx: Context, { documentId, locale }: DocumentEvent): Promise<LastEntry | undefined> {
  return tx.db.get(sql`
    select action, subject, actor_kind, actor_id, created_at from masthead_audit
    where document_id = ${documentId} and coalesce(locale, '') = ${locale ?? ""} order by id desc limit 1`);
}

/** Someone who is typing is logged once in a while, not at every pause. */
async function repeatsAutosave(tx: Context, event: DocumentEvent): Promise<boolean> {
  const last = await lastEntry(tx, event);
  return (
    last?.action === "content.autosave" &&
    last.actor_kind === tx.actor.kind &&
    last.actor_id === tx.actor.id &&
    last.created_at > runOpenSince(tx)
  );
}

function actionsOf({ action, occasion, published }: DocumentEvent, drafts: boolean): AuditRecord["action"][] {
  if (occasion === "restore") return ["content.restore-version"];
  if (action === "update" && occasion === "autosave" && !published) return ["content.autosave"];
  // So that a search for what was published also finds the saves that did it in one step.
  const alsoPublishes = drafts && published && (action === "create" || action === "update");
  return alsoPublishes ? [`content.${action}`, "content.publish"] : [`content.${action}`];
}

/** Logs an action on a document, whichever way it came in. */
export async function auditWrite(tx: Context, event: DocumentEvent): Promise<void> {
  const type = tx.model.types.get(event.uid);
  if (!type) return;
  // A purged document has no title left to read, but it had one when it was binned.
  const subject =
    event.action === "purge"
      ? (await lastEntry(tx, event))?.subject
      : await titleOf(tx.db, type, event.entryId);
  for (const action of actionsOf(event, type.drafts)) {
    if (action === "content.autosave" && (await repeatsAutosave(tx, event))) continue;
    await recordAudit(tx, { action, subject, document: event });
  }
}
