import { z } from "zod";
import { CmsError, invalid, parseForm, type Context, type Dictionary, type Entry } from "@/lib/cms";
import { findMember } from "../accounts/find-member";
import { elevated } from "../acting";
import { USER_UID } from "../schemas";
import { optionsOf } from "../state";
import { queueCodeMail, type Origin } from "./code-mail";
import { forgetCodes, holderOfCode } from "./codes";
import { emailAddress, requiredText } from "./forms";
import { limitAccount, limitAddress, perAccount } from "./limits";

/** Answers the member whose address is now confirmed. */
export async function confirmEmail(ctx: Context, input: Dictionary, address: string): Promise<Entry> {
  const { confirmation } = parseForm(z.object({ confirmation: requiredText("confirmation") }), input);
  await limitAddress(ctx, "confirmations", address);
  return ctx.transaction(async (tx) => {
    const documentId = await holderOfCode(tx, "confirmation", confirmation);
    if (!documentId) throw invalid("Invalid token");
    await forgetCodes(tx, documentId, "confirmation");
    return elevated(tx)
      .documents(USER_UID)
      .update(documentId, { data: { confirmed: true } });
  });
}

export async function resendConfirmation(
  ctx: Context,
  input: Dictionary,
  { address, publicUrl }: Origin,
): Promise<{ email: string; sent: true }> {
  const { email: typed } = parseForm(z.object({ email: emailAddress }), input);
  const email = typed.toLowerCase();
  await limitAddress(ctx, "requests for mail", address);
  await limitAccount(ctx, perAccount.mail, email);
  // Strapi's refusals tell that an account exists. So does registering, but only while that is open.
  const member = optionsOf(ctx).register.enabled ? await findMember(ctx, { email }) : undefined;
  if (member?.confirmed) throw new CmsError("ApplicationError", "Already confirmed");
  if (member?.blocked) throw new CmsError("ApplicationError", "User blocked");
  await queueCodeMail(ctx, { purpose: "confirmation", email, publicUrl });
  return { email: member?.email ?? typed, sent: true };
}
