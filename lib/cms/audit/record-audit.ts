import type { Context } from "../context";
import { insertInto } from "../database/sql";
import { soundsSecret } from "../history/versioned";
import type { Dictionary } from "../values";

const LONGEST_SUBJECT = 300;

export interface AuditRecord {
  /** An area and a verb, such as `token.revoke`. */
  action: `${string}.${string}`;
  /** The name of what it was done to. */
  subject?: string | null | undefined;
  document?: { uid: string; documentId: string; locale: string | null };
  details?: Dictionary;
}

function masked(key: string, value: unknown): unknown {
  return typeof value === "string" && soundsSecret(key) ? "[hidden]" : value;
}

/**
 * Appends to the audit log, as done by `ctx.actor`. Given a write's transaction, the entry stands or falls
 * with that write. Text in `details` under a key such as `password` or `token` is masked.
 */
export async function recordAudit(ctx: Context, record: AuditRecord): Promise<void> {
  const { action, subject, document, details = {} } = record;
  await ctx.db.run(
    insertInto("masthead_audit", {
      created_at: ctx.now().toISOString(),
      actor_kind: ctx.actor.kind,
      actor_id: ctx.actor.id,
      actor_name: ctx.actor.name,
      via: ctx.actor.via,
      action,
      // A failed sign-in names whatever was typed, and PostgreSQL stores no NUL.
      subject: subject?.slice(0, LONGEST_SUBJECT).replaceAll("\0", "") ?? null,
      type: document?.uid ?? null,
      document_id: document?.documentId ?? null,
      locale: document?.locale ?? null,
      details: JSON.stringify(details, masked),
    }),
  );
}
