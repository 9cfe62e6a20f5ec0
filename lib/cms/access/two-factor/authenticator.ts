import { Secret, TOTP } from "otpauth";
import type { Context } from "../../context";
import { sql } from "../../database/sql";
import { CmsError } from "../../errors";
import type { StaffMember } from "../staff";

export interface Enrolment {
  /** In base 32, for typing into an app. */
  secret: string;
  /** The same as an `otpauth:` address, for a QR code. */
  uri: string;
}

// An app counts only once it has given a code.
const PROVEN = sql`select staff_id from masthead_authenticators where last_step is not null`;

/** The staff whose sign-in takes a code. */
export async function staffWithTwoFactor({ db }: Context): Promise<Set<number>> {
  const rows = await db.all<{ staff_id: number }>(PROVEN);
  return new Set(rows.map((row) => row.staff_id));
}

export async function hasTwoFactor({ db }: Context, staffId: number): Promise<boolean> {
  return Boolean(await db.get(sql`${PROVEN} and staff_id = ${staffId}`));
}

/** Its recovery codes go with it. */
export async function removeAuthenticator(tx: Context, staffId: number): Promise<void> {
  await tx.db.run(sql`delete from masthead_authenticators where staff_id = ${staffId}`);
}

export async function addAuthenticator(tx: Context, member: StaffMember, issuer: string): Promise<Enrolment> {
  const secret = new Secret();
  await removeAuthenticator(tx, member.id);
  await tx.db.run(sql`
    insert into masthead_authenticators (staff_id, secret) values (${member.id}, ${tx.vault.seal(secret.base32)})`);
  return { secret: secret.base32, uri: new TOTP({ issuer, label: member.email, secret }).toString() };
}

/** Takes the code of this period or one beside it, but never one that is as old as the last. */
export async function spendAppCode(ctx: Context, staffId: number, token: string): Promise<boolean> {
  const stored = await ctx.db.get<{ secret: string }>(
    sql`select secret from masthead_authenticators where staff_id = ${staffId}`,
  );
  if (!stored || !/^\d{6}$/.test(token)) return false;
  const secret = ctx.vault.unseal(stored.secret);
  if (secret === undefined)
    throw new CmsError(
      "ServiceUnavailableError",
      "Your app’s codes cannot be checked, because ENCRYPTION_KEY has changed. Use a recovery code.",
    );

  const [totp, timestamp] = [new TOTP({ secret }), ctx.now().getTime()];
  const drift = totp.validate({ token, timestamp, window: 1 });
  if (drift === null) return false;
  const step = totp.counter({ timestamp }) + drift;
  const spent = await ctx.db.run(sql`
    update masthead_authenticators set last_step = ${step}
    where staff_id = ${staffId} and (last_step is null or last_step < ${step})`);
  return spent > 0;
}
