import { z } from "zod";
import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { sql } from "../database/sql";
import { CmsError, invalidFields } from "../errors";
import { parseForm } from "./parse-form";
import { openSession, type Device, type Session } from "./sessions";
import { checkCredentials } from "./sign-in";
import { findStaffMember, newPassword, shortName, resetStaffPassword, type StaffMember } from "./staff";

const nameForm = z.strictObject({ name: shortName.min(1, "Enter a name.") });
export const currentPassword = z.string("Enter your password.");
const passwordForm = z.strictObject({ currentPassword, password: newPassword });

export async function ownAccount(ctx: Context): Promise<StaffMember> {
  const { kind, id } = ctx.actor;
  const member = kind === "staff" && id !== null ? await findStaffMember(ctx, id) : undefined;
  if (!member) throw new CmsError("UnauthorizedError", "You are not signed in.");
  return member;
}

export async function confirmOwnPassword(ctx: Context, member: StaffMember, password: string): Promise<void> {
  if (!(await checkCredentials(ctx, member.email, password)))
    throw invalidFields([{ path: ["currentPassword"], message: "This is not your current password." }]);
}

/** The caller's account, if `input` holds its password and nothing else. */
export async function confirmedAccount(ctx: Context, input: unknown): Promise<StaffMember> {
  const member = await ownAccount(ctx);
  const form = parseForm(z.strictObject({ currentPassword }), input);
  await confirmOwnPassword(ctx, member, form.currentPassword);
  return member;
}

export async function changeOwnName(ctx: Context, input: unknown): Promise<StaffMember> {
  const member = await ownAccount(ctx);
  const { name } = parseForm(nameForm, input);
  await ctx.transaction(async (tx) => {
    await tx.db.run(sql`update masthead_staff set name = ${name} where id = ${member.id}`);
    const details = { from: member.name, to: name };
    await recordAudit(tx, { action: "staff.update", subject: member.email, details });
  });
  return { ...member, name };
}

/** Signs the account out everywhere, and answers a new session for the caller. */
export async function changeOwnPassword(ctx: Context, input: unknown, device: Device): Promise<Session> {
  const member = await ownAccount(ctx);
  const form = parseForm(passwordForm, input);
  await confirmOwnPassword(ctx, member, form.currentPassword);
  await resetStaffPassword(ctx, { email: member.email, password: form.password });
  return openSession(ctx, member, device);
}
