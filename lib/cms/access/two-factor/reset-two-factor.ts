import type { Context } from "../../context";
import { CmsError, notFound } from "../../errors";
import { announceAccountChange } from "../account-notices";
import { forgetAttempts } from "../rate-limit";
import { authorizeAdmin } from "../rights";
import { endSessions, findStaffMember } from "../staff";
import { hasTwoFactor, removeAuthenticator } from "./authenticator";
import { wrongCodes } from "./check-code";

/** For someone who has lost both their app and their recovery codes. It signs them out everywhere. */
export async function resetTwoFactor(ctx: Context, id: number): Promise<void> {
  authorizeAdmin(ctx);
  if (ctx.actor.kind === "staff" && ctx.actor.id === id)
    throw new CmsError(
      "ForbiddenError",
      "Turning off your own two-factor sign-in takes a password and a code.",
    );
  await ctx.transaction(async (tx) => {
    const member = await findStaffMember(tx, id);
    if (!member) throw notFound("There is no such account.");
    if (!(await hasTwoFactor(tx, id)))
      throw new CmsError("ConflictError", `${member.email} does not use two-factor sign-in.`);
    await removeAuthenticator(tx, id);
    await endSessions(tx, id);
    await forgetAttempts(tx, wrongCodes, member.email);
    await announceAccountChange(tx, member, "staff.disable-two-factor");
  });
}
