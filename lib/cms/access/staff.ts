import { z } from "zod";
import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { insertInto, sql } from "../database/sql";
import { invalidFields, notFound } from "../errors";
import { isEmail } from "../fields/constraints";
import { announceAccountChange } from "./account-notices";
import { NO_PERMISSIONS, staffRoles, type Actor, type StaffRole } from "./actor";
import { refuseCommonPassword } from "./common-passwords";
import { parseForm } from "./parse-form";
import { hashPassword } from "./passwords";
import { editedRightsOf } from "./role-rights";

export interface StaffMember {
  id: number;
  email: string;
  name: string;
  role: StaffRole;
}

export const emailAddress = z
  .string("Enter an email address.")
  .trim()
  .toLowerCase()
  .regex(/^[^\0]*$/, "This is not an email address.");

export const newAddress = emailAddress
  .max(254, "An email address has at most 254 characters.")
  .refine(isEmail, "This is not an email address.");

export const staffRole = z.enum(staffRoles, `The role must be one of ${staffRoles.join(", ")}.`);

export const shortName = z
  .string("A name is text.")
  .trim()
  .max(100, "A name has at most 100 characters.")
  .regex(/^\P{Cc}*$/u, "A name is one line of text.");

export const newPassword = z
  .string("Enter a password.")
  .min(8, "A password has at least 8 characters.")
  .max(1024, "A password has at most 1024 characters.");

const newAccount = z.object({
  email: newAddress,
  name: shortName.optional(),
  role: staffRole,
  password: newPassword,
});

/** The role's rights are read for each call, so a change to them holds at once. */
export async function actorOfStaff(
  ctx: Context,
  { id, name, role }: StaffMember,
  via: string,
): Promise<Actor> {
  const editedRights = await editedRightsOf(ctx, role);
  return { kind: "staff", id, name, role, permissions: NO_PERMISSIONS, editedRights, via };
}

/** Oldest first. No right is checked: what may be shown of it is for the caller to say. */
export function listStaff(ctx: Context): Promise<StaffMember[]> {
  return ctx.db.all(sql`select id, email, name, role from masthead_staff order by id`);
}

export function findStaffMember(ctx: Context, id: number): Promise<StaffMember | undefined> {
  return ctx.db.get(sql`select id, email, name, role from masthead_staff where id = ${id}`);
}

/** `guard` runs first in the transaction, after the slow hashing, and may refuse. */
export async function createStaffMember(
  ctx: Context,
  input: unknown,
  guard?: (tx: Context) => Promise<unknown>,
): Promise<StaffMember> {
  const { email, role, password, ...account } = parseForm(newAccount, input);
  await refuseCommonPassword(password, email);
  const name = account.name || email.slice(0, email.indexOf("@"));
  const values = {
    email,
    name,
    role,
    password_hash: await hashPassword(password),
    created_at: ctx.now().toISOString(),
  };
  return ctx.transaction(async (tx) => {
    await guard?.(tx);
    const member = await tx.db.get<StaffMember>(
      sql`${insertInto("masthead_staff", values)} on conflict (email) do nothing returning id, email, name, role`,
    );
    if (!member)
      throw invalidFields([{ path: ["email"], message: `There is already an account for ${email}.` }]);
    await tx.db.run(sql`delete from masthead_invitations where email = ${email}`);
    // Someone who comes by a link makes their own account.
    const maker = tx.actor.kind === "anonymous" ? await actorOfStaff(tx, member, "studio") : tx.actor;
    await recordAudit(tx.as(maker), { action: "staff.create", subject: email, details: { role } });
    return member;
  });
}

export async function endSessions(tx: Context, staffId: number): Promise<void> {
  await tx.db.run(sql`delete from masthead_sessions where staff_id = ${staffId}`);
}

/** Also signs the account out everywhere. */
export async function resetStaffPassword(ctx: Context, input: unknown): Promise<void> {
  const { email, password } = parseForm(z.object({ email: emailAddress, password: newPassword }), input);
  await refuseCommonPassword(password, email);
  const hash = await hashPassword(password);
  await ctx.transaction(async (tx) => {
    const member = await tx.db.get<{ id: number }>(
      sql`update masthead_staff set password_hash = ${hash} where email = ${email} returning id`,
    );
    if (!member) throw notFound(`There is no account for ${email}.`);
    await endSessions(tx, member.id);
    await announceAccountChange(tx, { email }, "staff.reset-password");
  });
}
