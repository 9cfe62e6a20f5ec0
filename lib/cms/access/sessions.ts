import { z } from "zod";
import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { identifier, insertInto, sql } from "../database/sql";
import { invalid } from "../errors";
import type { Job } from "../plugin";
import { parseForm } from "./parse-form";
import { verifyPassword } from "./passwords";
import { countAttempt, forgetAttempts, type RateLimit } from "./rate-limit";
import { hashSecret, newSecret, timeAfter } from "./secrets";
import { actorOfStaff, emailAddress, type StaffMember } from "./staff";

const SESSION_SECONDS = 30 * 24 * 60 * 60;
const perAddress: RateLimit = { name: "sign-ins from one address", attempts: 100, seconds: 60 };
const perAccount: RateLimit = { name: "failed sign-ins to one account", attempts: 10, seconds: 300 };

const credentials = z.object({ email: emailAddress, password: z.string("Enter a password.") });

export interface Session {
  member: StaffMember;
  /** Only its hash is stored. */
  secret: string;
}

export async function openSession(ctx: Context, member: StaffMember, address?: string): Promise<Session> {
  const secret = newSecret();
  const expires_at = timeAfter(ctx.now(), SESSION_SECONDS);
  await ctx.as(await actorOfStaff(ctx, member, "studio")).transaction(async (tx) => {
    await tx.db.run(
      insertInto("masthead_sessions", { secret_hash: hashSecret(secret), staff_id: member.id, expires_at }),
    );
    await recordAudit(tx, {
      action: "staff.sign-in",
      subject: member.email,
      details: address ? { address } : {},
    });
  });
  return { member, secret };
}

/** The account, if this is its password. An unknown account takes as long as a wrong password. */
export async function checkCredentials(
  ctx: Context,
  email: string,
  password: string,
): Promise<StaffMember | undefined> {
  // Counted before the check and forgotten on success, or guesses sent at once would all get through.
  await countAttempt(ctx, perAccount, email);
  const account = await ctx.db.get<StaffMember & { password_hash: string }>(
    sql`select id, email, name, role, password_hash from masthead_staff where email = ${email}`,
  );
  if (!(await verifyPassword(password, account?.password_hash)) || !account) return undefined;
  await forgetAttempts(ctx, perAccount, email);
  const { password_hash, ...member } = account;
  return member;
}

/** An unknown account and a wrong password get the same answer. */
export async function signIn(ctx: Context, input: unknown, address: string): Promise<Session> {
  const { email, password } = parseForm(credentials, input);
  await countAttempt(ctx, perAddress, address);
  const member = await checkCredentials(ctx, email, password);
  if (member) return openSession(ctx, member, address);
  // What is no account's address may be a password, typed into the wrong box.
  const isKnown = await ctx.db.get(sql`select 1 from masthead_staff where email = ${email}`);
  const subject = isKnown ? email : "an unknown account";
  await recordAudit(ctx, { action: "staff.sign-in-failed", subject, details: address ? { address } : {} });
  throw invalid("The email or password is wrong.");
}

export function memberOfSession(ctx: Context, secret: string): Promise<StaffMember | undefined> {
  return ctx.db.get(sql`
    select id, email, name, role from masthead_sessions join masthead_staff on id = staff_id
    where secret_hash = ${hashSecret(secret)} and expires_at > ${ctx.now().toISOString()}`);
}

export async function signOut(ctx: Context, secret: string): Promise<void> {
  await ctx.transaction(async (tx) => {
    const member = await memberOfSession(tx, secret);
    await tx.db.run(sql`delete from masthead_sessions where secret_hash = ${hashSecret(secret)}`);
    if (member) await recordAudit(tx, { action: "staff.sign-out", subject: member.email });
  });
}

export const forgetExpiredCredentials: Job = {
  name: "forget-expired-credentials",
  cron: "0 * * * *",
  async run(ctx) {
    for (const table of ["masthead_sessions", "masthead_setup_links", "masthead_attempts"]) {
      await ctx.db.run(sql`delete from ${identifier(table)} where expires_at <= ${ctx.now().toISOString()}`);
    }
  },
};
