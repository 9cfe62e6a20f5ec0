import { z } from "zod";
import type { Context } from "../../context";
import { invalidFields, type CmsError } from "../../errors";
import { announceAccountChange } from "../account-notices";
import { countAttempt, forgetAttempts, type RateLimit } from "../rate-limit";
import { actorOfStaff, type StaffMember } from "../staff";
import { spendAppCode } from "./authenticator";
import { spendRecoveryCode } from "./recovery-codes";

/** Apart from the count of passwords, which the right password starts again. */
export const wrongCodes: RateLimit = { name: "wrong codes for one account", attempts: 10, seconds: 3600 };

/** Apps show their codes with a space in the middle. */
export const typedCode = z.string("Enter a code.").transform((code) => code.replaceAll(/\s/g, ""));

export function wrongCode(): CmsError {
  return invalidFields([{ path: ["code"], message: "This code is wrong, or has been used." }]);
}

/** Takes a code from the account's app or a recovery code, each once. Call it outside a transaction. */
export async function spendCode(ctx: Context, member: StaffMember, code: string): Promise<boolean> {
  await countAttempt(ctx, wrongCodes, member.email);
  return ctx.as(await actorOfStaff(ctx, member, "studio")).transaction(async (tx) => {
    if (await spendRecoveryCode(tx, member.id, code))
      await announceAccountChange(tx, member, "staff.use-recovery-code");
    else if (!(await spendAppCode(tx, member.id, code))) return false;
    await forgetAttempts(tx, wrongCodes, member.email);
    return true;
  });
}
