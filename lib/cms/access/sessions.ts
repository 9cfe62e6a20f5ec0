import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { identifier, insertInto, sql, type Sql } from "../database/sql";
import type { Job } from "../plugin";
import { hashSecret, newSecret, timeAfter } from "./secrets";
import { actorOfStaff, type StaffMember } from "./staff";
import { hasTwoFactor } from "./two-factor/authenticator";

const SESSION_SECONDS = 30 * 24 * 60 * 60;
// Noting every use would make a write of each page view.
const NOTE_USE_SECONDS = 60;
const LONGEST_USER_AGENT = 300;

/** What a site asks of its staff's sign-ins. */
export interface SessionRules {
  idleSeconds: number;
  requiresTwoFactor: boolean;
}

/** Where a sign-in comes from, so that its owner can tell it from a stranger's. */
export interface Device {
  address?: string | undefined;
  userAgent?: string | undefined;
}

export interface Session {
  member: StaffMember;
  /** Only its hash is stored. */
  secret: string;
}

export async function openSession(
  ctx: Context,
  member: StaffMember,
  { address, userAgent }: Device = {},
): Promise<Session> {
  const secret = newSecret();
  const now = ctx.now();
  const values = {
    secret_hash: hashSecret(secret),
    staff_id: member.id,
    started_at: now.toISOString(),
    used_at: now.toISOString(),
    expires_at: timeAfter(now, SESSION_SECONDS),
    address: address ?? null,
    user_agent: userAgent?.slice(0, LONGEST_USER_AGENT) ?? null,
  };
  await ctx.as(await actorOfStaff(ctx, member, "studio")).transaction(async (tx) => {
    await tx.db.run(insertInto("masthead_sessions", values));
    await recordAudit(tx, { action: "staff.sign-in", subject: member.email, details: { address } });
  });
  return { member, secret };
}

/** Of a row of `masthead_sessions`: it is neither too old, nor has it been idle for too long. */
export function isLive(ctx: Context): Sql {
  const idleSince = timeAfter(ctx.now(), -ctx.settings.sessions.idleSeconds);
  return sql`(expires_at > ${ctx.now().toISOString()} and used_at > ${idleSince})`;
}

/** With `isUse`, the time for which the sign-in may be idle starts again. */
export async function memberOfSession(
  ctx: Context,
  secret: string,
  { isUse = false } = {},
): Promise<StaffMember | undefined> {
  const ofSecret = sql`secret_hash = ${hashSecret(secret)}`;
  const found = await ctx.db.get<StaffMember & { used_at: string }>(sql`
    select id, email, name, role, used_at from masthead_sessions join masthead_staff on id = staff_id
    where ${ofSecret} and ${isLive(ctx)}`);
  if (!found) return undefined;
  const { used_at, ...member } = found;
  if (isUse && used_at < timeAfter(ctx.now(), -NOTE_USE_SECONDS)) {
    const note = sql`update masthead_sessions set used_at = ${ctx.now().toISOString()} where ${ofSecret}`;
    // Not awaited: a page must still open while the database takes no writes.
    ctx.db.run(note).catch(() => undefined);
  }
  return member;
}

/** While this holds, the account's sign-ins are good for setting up a second factor and for nothing else. */
export async function needsTwoFactor(ctx: Context, { id }: StaffMember): Promise<boolean> {
  return ctx.settings.sessions.requiresTwoFactor && !(await hasTwoFactor(ctx, id));
}

export async function forgetSession({ db }: Context, secret: string): Promise<void> {
  await db.run(sql`delete from masthead_sessions where secret_hash = ${hashSecret(secret)}`);
}

export async function signOut(ctx: Context, secret: string): Promise<void> {
  await ctx.transaction(async (tx) => {
    const member = await memberOfSession(tx, secret);
    await forgetSession(tx, secret);
    if (!member) return;
    const theirs = tx.as(await actorOfStaff(tx, member, "studio"));
    await recordAudit(theirs, { action: "staff.sign-out", subject: member.email });
  });
}

export const forgetExpiredCredentials: Job = {
  name: "forget-expired-credentials",
  cron: "0 * * * *",
  async run(ctx) {
    await ctx.db.run(sql`delete from masthead_sessions where not ${isLive(ctx)}`);
    for (const table of ["masthead_setup_links", "masthead_attempts"])
      await ctx.db.run(sql`delete from ${identifier(table)} where expires_at <= ${ctx.now().toISOString()}`);
  },
};
