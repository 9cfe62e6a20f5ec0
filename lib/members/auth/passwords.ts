import { z } from "zod";
import {
  CmsError,
  forgetAttempts,
  invalid,
  parseForm,
  verifyPassword,
  withPasswordHashed,
  type Context,
  type Dictionary,
} from "@/lib/cms";
import { findMember, type Member } from "../accounts/find-member";
import { elevated } from "../acting";
import { USER_UID } from "../schemas";
import { queueCodeMail, type Origin } from "./code-mail";
import { holderOfCode } from "./codes";
import { applyPasswordRule, confirmationOf, emailAddress, newPassword, requiredText } from "./forms";
import { limitAccount, limitAddress, perAccount } from "./limits";
import { signedIn, type SignedIn } from "./sign-in";

/** `entitled` is asked again under the write lock, since things may have changed during the slow hashing. */
async function setPassword(
  ctx: Context,
  password: string,
  entitled: (within: Context) => Promise<Member>,
): Promise<SignedIn> {
  await entitled(ctx);
  await applyPasswordRule(ctx, password);
  return withPasswordHashed(password, () =>
    ctx.transaction(async (tx) => {
      const member = await entitled(tx);
      // Saving a password ends the member's JWTs and their reset code.
      await elevated(tx).documents(USER_UID).update(member.documentId, { data: { password } });
      for (const name of [member.email, member.username])
        await forgetAttempts(tx, perAccount.signIn, name.toLowerCase());
      return signedIn(tx, member);
    }),
  );
}

export async function changePassword(ctx: Context, input: Dictionary): Promise<SignedIn> {
  const { kind, id } = ctx.actor;
  if (kind !== "member")
    throw new CmsError("ApplicationError", "You must be authenticated to reset your password");
  const form = z.strictObject({
    currentPassword: requiredText("currentPassword"),
    password: newPassword,
    passwordConfirmation: confirmationOf(input.password),
  });
  const { currentPassword, password } = parseForm(form, input);
  const wrongPassword = (): CmsError => invalid("The provided current password is invalid");

  await limitAccount(ctx, perAccount.passwordChange, String(id));
  const hash = (await findMember(ctx, { id }))?.password ?? undefined;
  if (!(await verifyPassword(currentPassword, hash))) throw wrongPassword();
  await forgetAttempts(ctx, perAccount.passwordChange, String(id));
  if (password === currentPassword)
    throw invalid("Your new password must be different than your current password");
  return setPassword(ctx, password, async (within) => {
    const member = await findMember(within, { id });
    if (!member || member.password !== hash) throw wrongPassword();
    return member;
  });
}

/** Does the same, and says nothing, whether or not the address has an account. */
export async function forgotPassword(
  ctx: Context,
  input: Dictionary,
  { address, publicUrl }: Origin,
): Promise<void> {
  const email = parseForm(z.strictObject({ email: emailAddress }), input).email.toLowerCase();
  await limitAddress(ctx, "requests for mail", address);
  await limitAccount(ctx, perAccount.mail, email);
  await queueCodeMail(ctx, { purpose: "reset", email, publicUrl });
}

export async function resetPassword(ctx: Context, input: Dictionary, address: string): Promise<SignedIn> {
  const form = z.strictObject({
    code: requiredText("code"),
    password: newPassword,
    passwordConfirmation: confirmationOf(input.password),
  });
  const { code, password } = parseForm(form, input);
  await limitAddress(ctx, "password resets", address);
  return setPassword(ctx, password, async (within) => {
    const documentId = await holderOfCode(within, "reset", code);
    const member = documentId && (await findMember(within, { documentId }));
    if (!member) throw invalid("Incorrect code provided");
    return member;
  });
}
