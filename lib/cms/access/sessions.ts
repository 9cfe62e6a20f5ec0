import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { identifier, insertInto, sql } from "../database/sql";
import type { Job } from "../plugin";
import { hashSecret, newSecret, timeAfter } from "./secrets";
import { actorOfStaff, type StaffMember } from "./staff";

const SESSION_SECONDS = 30 * 24 * 60 * 60;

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

export function memberOfSession(ctx: Context, secret: string): Promise<StaffMember | undefined> {
  return ctx.db.get(sql`
    select id, email, name, role from masthead_sessions join masthead_staff on id = staff_id
    where secret_hash = ${hashSecret(secret)} and expires_at > ${ctx.now().toISOString()}`);
}

export async function forgetSession({ db }: Context, secret: string): Promise<void> {
  await db.run(sql`delete from masthead_sessions where secret_hash = ${hashSecret(secret)}`);
}

export async function signOut(ctx: Context, secret: string): Promise<void> {
  await ctx.transaction(async (tx) => {
    const member = await memberOfSession(tx, secret);
    await forgetSession(tx, secret);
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
