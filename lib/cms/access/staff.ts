import { z } from "zod";
import type { Context } from "../context";
import { insertInto, sql } from "../database/sql";
import { invalidFields, notFound } from "../errors";
import { isEmail } from "../fields/constraints";
import { NO_PERMISSIONS, staffRoles, type Actor, type StaffRole } from "./actor";
import { parseForm } from "./parse-form";
import { hashPassword } from "./passwords";

export interface StaffMember {
  id: number;
  email: string;
  name: string;
  role: StaffRole;
}

export const emailAddress = z.string("Enter an email address.").trim().toLowerCase();

const newPassword = z
  .string("Enter a password.")
  .min(8, "A password has at least 8 characters.")
  .max(1024, "A password has at most 1024 characters.");

const newAccount = z.object({
  email: emailAddress.refine(isEmail, "This is not an email address."),
  name: z.string("A name is text.").trim().max(100, "A name has at most 100 characters.").optional(),
  role: z.enum(staffRoles, `The role must be one of ${staffRoles.join(", ")}.`),
  password: newPassword,
});

export function staffActor({ id, name, role }: StaffMember, via: string): Actor {
  return { kind: "staff", id, name, role, permissions: NO_PERMISSIONS, via };
}

export async function hasStaff(ctx: Context): Promise<boolean> {
  return Boolean(await ctx.db.get(sql`select 1 from masthead_staff limit 1`));
}

/** `guard` runs first in the transaction, after the slow hashing, and may refuse. */
export async function createStaffMember(
  ctx: Context,
  input: unknown,
  guard?: (tx: Context) => Promise<void>,
): Promise<StaffMember> {
  const { email, role, password, ...account } = parseForm(newAccount, input);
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
    return member;
  });
}

/** Also signs the account out everywhere. */
export async function resetStaffPassword(ctx: Context, input: unknown): Promise<void> {
  const { email, password } = parseForm(z.object({ email: emailAddress, password: newPassword }), input);
  const hash = await hashPassword(password);
  await ctx.db.transaction(async (tx) => {
    const member = await tx.get<{ id: number }>(
      sql`update masthead_staff set password_hash = ${hash} where email = ${email} returning id`,
    );
    if (!member) throw notFound(`There is no account for ${email}.`);
    await tx.run(sql`delete from masthead_sessions where staff_id = ${member.id}`);
  });
}
