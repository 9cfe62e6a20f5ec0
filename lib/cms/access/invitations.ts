import { z } from "zod";
import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { insertInto, sql } from "../database/sql";
import { CmsError, invalidFields, notFound } from "../errors";
import { deliverMail } from "../mail/send-mail";
import { enqueue } from "../outbox/messages";
import type { Dictionary } from "../values";
import type { StaffRole } from "./actor";
import { parseForm } from "./parse-form";
import { authorizeAdmin } from "./rights";
import { hashSecret, newSecret, timeAfter } from "./secrets";
import { openSession, type Device, type Session } from "./sessions";
import { createStaffMember, listStaff, newAddress, staffRole } from "./staff";

export const INVITATION_COURIER = "invitation";
const DAYS = 7;

interface Invitation {
  id: number;
  email: string;
  role: StaffRole;
  expiresAt: string;
}

interface Letter {
  id: number;
  from: string;
  publicUrl: string;
}

const INVITATIONS = sql`select id, email, role, expires_at as "expiresAt" from masthead_invitations`;

async function issueLink(ctx: Context, id: number, publicUrl: string): Promise<string> {
  const token = newSecret();
  await ctx.db.run(
    insertInto("masthead_invitation_links", { secret_hash: hashSecret(token), invitation_id: id }),
  );
  return `${publicUrl}/admin/join?token=${token}`;
}

/** Mails a link, and answers another to pass on by hand. Either ends both; so does inviting the address again. */
export async function inviteStaff(
  ctx: Context,
  input: unknown,
  publicUrl: string,
): Promise<Invitation & { link: string }> {
  authorizeAdmin(ctx);
  const { email, role } = parseForm(z.strictObject({ email: newAddress, role: staffRole }), input);
  const expiresAt = timeAfter(ctx.now(), DAYS * 24 * 60 * 60);
  return ctx.transaction(async (tx) => {
    if ((await listStaff(tx)).some((member) => member.email === email))
      throw invalidFields([{ path: ["email"], message: `There is already an account for ${email}.` }]);
    await tx.db.run(sql`delete from masthead_invitations where email = ${email}`);
    const values = { email, role, invited_by: tx.actor.id, expires_at: expiresAt };
    const { id } = (await tx.db.get(
      sql`${insertInto("masthead_invitations", values)} returning id`,
    )) as Invitation;
    await enqueue(tx, {
      courier: INVITATION_COURIER,
      payload: { id, from: tx.actor.name, publicUrl } satisfies Letter,
    });
    await recordAudit(tx, { action: "staff.invite", subject: email, details: { role } });
    return { id, email, role, expiresAt, link: await issueLink(tx, id, publicUrl) };
  });
}

/** The mail's link is made as it goes out, so that the outbox never holds one. */
export async function deliverInvitation(ctx: Context, payload: unknown, signal: AbortSignal): Promise<void> {
  const { id, from, publicUrl } = payload as Letter;
  const open = await ctx.transaction(async (tx) => {
    const invitation = await tx.db.get<Invitation>(sql`${INVITATIONS} where id = ${id}`);
    return invitation && { ...invitation, link: await issueLink(tx, id, publicUrl) };
  });
  if (!open) return;
  const { host } = new URL(publicUrl);
  const paragraphs = [
    `${from} has invited you to join the staff of ${host}, as an ${open.role}.`,
    `Choose your password here:\n${open.link}`,
    `The link works once, within ${DAYS} days. If you did not expect it, do nothing.`,
  ];
  await deliverMail(
    ctx,
    { to: open.email, subject: `Join the staff of ${host}`, text: paragraphs.join("\n\n") },
    signal,
  );
}

/** Oldest first, expired ones included. */
export function listInvitations(ctx: Context): Promise<Invitation[]> {
  authorizeAdmin(ctx);
  return ctx.db.all(sql`${INVITATIONS} order by id`);
}

export async function withdrawInvitation(ctx: Context, id: number): Promise<void> {
  authorizeAdmin(ctx);
  await ctx.transaction(async (tx) => {
    const gone = await tx.db.get<Invitation>(
      sql`delete from masthead_invitations where id = ${id} returning email`,
    );
    if (!gone) throw notFound("There is no such invitation.");
    await recordAudit(tx, { action: "staff.withdraw-invitation", subject: gone.email });
  });
}

/** The invitation behind a link's secret. */
export async function invitationOf(ctx: Context, token: unknown): Promise<Invitation> {
  const hash = hashSecret(typeof token === "string" ? token : "");
  const invitation = await ctx.db.get<Invitation>(sql`
    ${INVITATIONS} join masthead_invitation_links on invitation_id = id
    where secret_hash = ${hash} and expires_at > ${ctx.now().toISOString()}`);
  if (!invitation) throw new CmsError("ForbiddenError", "This link has been used or has expired.");
  return invitation;
}

/** The address and the role are the invitation's, whatever the form says. */
export async function acceptInvitation(
  ctx: Context,
  { token, name, password }: Dictionary,
  device: Device,
): Promise<Session> {
  const { email, role } = await invitationOf(ctx, token);
  const member = await createStaffMember(ctx, { name, password, email, role }, (tx) =>
    invitationOf(tx, token),
  );
  return openSession(ctx, member, device);
}
