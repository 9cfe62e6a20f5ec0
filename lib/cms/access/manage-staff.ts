import { z } from "zod";
import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { sql } from "../database/sql";
import { CmsError, notFound } from "../errors";
import { parseForm } from "./parse-form";
import { authorizeAdmin } from "./rights";
import { findStaffMember, listStaff, staffRole, type StaffMember } from "./staff";
import { staffWithTwoFactor } from "./two-factor/authenticator";

export async function listAccounts(ctx: Context): Promise<(StaffMember & { twoFactor: boolean })[]> {
  authorizeAdmin(ctx);
  const protectedIds = await staffWithTwoFactor(ctx);
  return (await listStaff(ctx)).map((member) => ({ ...member, twoFactor: protectedIds.has(member.id) }));
}

/** Read inside the write: two admins who remove each other at once must not both succeed. */
async function memberToChange(tx: Context, id: number, staysAdmin: boolean): Promise<StaffMember> {
  const member = await findStaffMember(tx, id);
  if (!member) throw notFound("There is no such account.");
  const otherAdmins = (await listStaff(tx)).filter((other) => other.role === "admin" && other.id !== id);
  if (member.role === "admin" && !staysAdmin && otherAdmins.length === 0)
    throw new CmsError(
      "ConflictError",
      `${member.name} is the last admin. Make someone else an admin first.`,
    );
  return member;
}

/** It holds from the account's next request. */
export async function changeStaffRole(ctx: Context, id: number, input: unknown): Promise<StaffMember> {
  authorizeAdmin(ctx);
  const { role } = parseForm(z.strictObject({ role: staffRole }), input);
  return ctx.transaction(async (tx) => {
    const member = await memberToChange(tx, id, role === "admin");
    if (member.role === role) return member;
    await tx.db.run(sql`update masthead_staff set role = ${role} where id = ${id}`);
    // Whoever sent an invitation has seen its link, and could come back through it.
    await tx.db.run(sql`delete from masthead_invitations where invited_by = ${id}`);
    const details = { from: member.role, to: role };
    await recordAudit(tx, { action: "staff.update", subject: member.email, details });
    return { ...member, role };
  });
}

/** Ends the account's sign-ins and open invitations. What it wrote stays, and history keeps its name. */
export async function removeStaffMember(ctx: Context, id: number): Promise<void> {
  authorizeAdmin(ctx);
  await ctx.transaction(async (tx) => {
    const { email, role } = await memberToChange(tx, id, false);
    await tx.db.run(sql`delete from masthead_staff where id = ${id}`);
    await recordAudit(tx, { action: "staff.remove", subject: email, details: { role } });
  });
}
