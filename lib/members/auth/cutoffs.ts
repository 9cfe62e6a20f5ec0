import { sql, type Context } from "@/lib/cms";

/** Ends every JWT that the member has been given so far. */
export async function endSignIns(tx: Context, documentId: string): Promise<void> {
  await tx.db.run(sql`
    insert into masthead_member_cutoffs (document_id, valid_from) values (${documentId}, ${tx.now().toISOString()})
    on conflict (document_id) do update set valid_from = excluded.valid_from`);
}

/** `issuedAt` is in milliseconds. */
export async function hasEnded(ctx: Context, documentId: string, issuedAt: number): Promise<boolean> {
  const cutoff = await ctx.db.get<{ valid_from: string }>(
    sql`select valid_from from masthead_member_cutoffs where document_id = ${documentId}`,
  );
  return cutoff !== undefined && issuedAt < Date.parse(cutoff.valid_from);
}

export async function forgetSignIns(tx: Context, documentId: string): Promise<void> {
  await tx.db.run(sql`delete from masthead_member_cutoffs where document_id = ${documentId}`);
}
