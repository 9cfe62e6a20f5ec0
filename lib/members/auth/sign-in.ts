import { z } from "zod";
import {
  CmsError,
  forgetAttempts,
  invalid,
  parseForm,
  verifyPassword,
  type Context,
  type Entry,
} from "@/lib/cms";
import { findByIdentifier, showMember } from "../accounts/find-member";
import { optionsOf } from "../state";
import { requiredText } from "./forms";
import { issueJwt } from "./jwt";
import { loadJwtKey } from "./jwt-key";
import { limitAccount, limitAddress, perAccount } from "./limits";

export interface SignedIn {
  jwt: string;
  user: Entry | null;
}

const credentials = z.object({ identifier: requiredText("identifier"), password: requiredText("password") });

export async function signedIn(ctx: Context, { id, documentId }: Entry, at = ctx.now()): Promise<SignedIn> {
  await loadJwtKey(ctx);
  return { jwt: issueJwt(ctx, { id }, { at }), user: await showMember(ctx, documentId) };
}

/** An unknown account and a wrong password get the same answer, after the same time. */
export async function signInMember(ctx: Context, input: unknown, address: string): Promise<SignedIn> {
  const { identifier, password } = parseForm(credentials, input);
  const account = identifier.toLowerCase();
  // Taken before the hash is read, so a password change during the slow check ends this JWT too.
  const at = ctx.now();
  await limitAddress(ctx, "member sign-ins", address);
  // Counted before the check and forgotten on success, or guesses sent at once would all get through.
  await limitAccount(ctx, perAccount.signIn, account);
  const member = await findByIdentifier(ctx, identifier);
  if (!(await verifyPassword(password, member?.password ?? undefined)) || !member)
    throw invalid("Invalid identifier or password");
  await forgetAttempts(ctx, perAccount.signIn, account);

  // Front ends match on Strapi's words.
  if (optionsOf(ctx).emailConfirmation && !member.confirmed)
    throw new CmsError("ApplicationError", "Your account email is not confirmed");
  if (member.blocked)
    throw new CmsError("ApplicationError", "Your account has been blocked by an administrator");
  return signedIn(ctx, member, at);
}
