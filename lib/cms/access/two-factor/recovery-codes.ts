import { Secret } from "otpauth";
import type { Context } from "../../context";
import { insertInto, sql } from "../../database/sql";
import { hashSecret } from "../secrets";

const COUNT = 10;
// Too many to guess, so a fast hash is enough.
const BYTES = 15;

function hashOf(code: string): string {
  return hashSecret(code.toLowerCase().replaceAll("-", ""));
}

/** Ends the earlier ones. Only hashes are stored, so they can never be shown again. */
export async function issueRecoveryCodes(tx: Context, staffId: number): Promise<string[]> {
  const codes = Array.from({ length: COUNT }, () =>
    new Secret({ size: BYTES }).base32.toLowerCase().replaceAll(/.{6}(?!$)/g, "$&-"),
  );
  await tx.db.run(sql`delete from masthead_recovery_codes where staff_id = ${staffId}`);
  for (const code of codes)
    await tx.db.run(insertInto("masthead_recovery_codes", { staff_id: staffId, code_hash: hashOf(code) }));
  return codes;
}

export async function spendRecoveryCode({ db }: Context, staffId: number, code: string): Promise<boolean> {
  const ofCode = sql`staff_id = ${staffId} and code_hash = ${hashOf(code)}`;
  return (await db.run(sql`delete from masthead_recovery_codes where ${ofCode}`)) > 0;
}

export async function countRecoveryCodes({ db }: Context, staffId: number): Promise<number> {
  return (await db.all(sql`select 1 from masthead_recovery_codes where staff_id = ${staffId}`)).length;
}
