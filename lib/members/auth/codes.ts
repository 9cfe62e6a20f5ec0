import { hashSecret, sql, timeAfter, type Context } from "@/lib/cms";

export type Purpose = "reset" | "confirmation";

const HOUR = 60 * 60;
const lifetimes: Record<Purpose, number> = { reset: HOUR, confirmation: 7 * 24 * HOUR };

/** Keeps only the code's hash. It replaces the member's earlier code for that purpose. */
export async function storeCode(
  tx: Context,
  documentId: string,
  purpose: Purpose,
  code: string,
): Promise<void> {
  await tx.db.run(sql`
    insert into masthead_member_codes (document_id, purpose, code_hash, expires_at)
    values (${documentId}, ${purpose}, ${hashSecret(code)}, ${timeAfter(tx.now(), lifetimes[purpose])})
    on conflict (document_id, purpose) do update set code_hash = excluded.code_hash, expires_at = excluded.expires_at`);
}

/** The document id of the member whose live code this is. */
export async function holderOfCode(
  ctx: Context,
  purpose: Purpose,
  code: string,
): Promise<string | undefined> {
  const row = await ctx.db.get<{ document_id: string }>(sql`
    select document_id from masthead_member_codes
    where code_hash = ${hashSecret(code)} and purpose = ${purpose} and expires_at > ${ctx.now().toISOString()}`);
  return row?.document_id;
}

/** Without a purpose, all of the member's. */
export async function forgetCodes(tx: Context, documentId: string, purpose?: Purpose): Promise<void> {
  const ofPurpose = purpose ? sql`and purpose = ${purpose}` : sql``;
  await tx.db.run(sql`delete from masthead_member_codes where document_id = ${documentId} ${ofPurpose}`);
}
