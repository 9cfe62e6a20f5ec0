import type { Context } from "../context";
import type { Row } from "../documents/rows";
import { titleOf } from "../documents/title";
import type { ContentType } from "../schema/model";
import { recordAudit, type AuditRecord } from "./record-audit";

/** Logs something that was done about a translation, without being a write to it. */
export async function auditDocument(
  tx: Context,
  type: ContentType,
  { id, documentId, locale }: Row,
  record: Pick<AuditRecord, "action" | "details">,
): Promise<void> {
  const document = { uid: type.uid, documentId, locale: locale || null };
  await recordAudit(tx, { ...record, document, subject: await titleOf(tx.db, type, id) });
}
