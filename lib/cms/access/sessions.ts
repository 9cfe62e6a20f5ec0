import { z } from "zod";
import type { Context } from "../context";
import { identifier, insertInto, sql } from "../database/sql";
import { invalid } from "../errors";
import type { Job } from "../plugin";
import { parseForm } from "./parse-form";
import { verifyPassword } from "./passwords";
import { countAttempt, forgetAttempts, type RateLimit } from "./rate-limit";
import { hashSecret, newSecret, timeAfter } from "./secrets";
import { emailAddress, type StaffMember } from "./staff";

const SESSION_SECONDS = 30 * 24 * 60 * 60;
const perAddress: RateLimit = { name: "sign-ins from one address", attempts: 100, seconds: 60 };
const perAccount: RateLimit = { name: "failed sign-ins to one account", attempts: 10, seconds: 300 };

const credentials = z.object({ email: emailAddress, password: z.string("Enter a password.") });

export interface Session {
  member: StaffMember;
  /** Only its hash is stored. */
  secret: string;
}

export async function openSession(ctx: Context, member: StaffMember): Promise<Session> {
  const secret = newSecret();
  const expires_at = timeAfter(ctx.now(), SESSION_SECONDS);
  await ctx.db.run(
    insertInto("masthead_sessions", { secret_hash: hashSecret(secret), staff_id: member.id, expires_at }),
  );
  return { member, secret };
}

/** An unknown account and a wrong password get the same answer, after the same time. */
export async function signIn(ctx: Context, input: unknown, address: string): Promise<Session> {
  const { email, password } = parseForm(credentials, input);
  await countAttempt(ctx, perAddress, address);
  // Counted before the check and forgotten on success, or guesses sent at once would all get through.
  await countAttempt(ctx, perAccount, email);
  const account = await ctx.db.get<StaffMember & { password_hash: string }>(
    sql`select id, email, name, role, password_hash from masthead_staff where email = ${email}`,
  );
  if (!(await verifyPassword(password, account?.password_hash)) || !account)
    throw invalid("The email or password is wrong.");
  await forgetAttempts(ctx, perAccount, email);
  const { password_hash, ...member } = account;
  return openSession(ctx, member);
}

export function memberOfSession(ctx: Context, secret: string): Promise<StaffMember | undefined> {
  return ctx.db.get(sql`
    select id, email, name, role from masthead_sessions join masthead_staff on id = staff_id
    where secret_hash = ${hashSecret(secret)} and expires_at > ${ctx.now().toISOString()}`);
}

export async function signOut(ctx: Context, secret: string): Promise<void> {
  await ctx.db.run(sql`delete from masthead_sessions where secret_hash = ${hashSecret(secret)}`);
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
