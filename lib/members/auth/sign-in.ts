import { z } from "zod";
import {
  CmsError,
  forgetAttempts,
  invalid,
  parseForm,
  recordAudit,
  verifyPassword,
  type Context,
  type Entry,
} from "@/lib/cms";
import { findByIdentifier, showMember, type Member } from "../accounts/find-member";
import { optionsOf } from "../state";
import { actorOfMember } from "./actors";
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

/** Front ends match on Strapi's words. */
function refusalOf(ctx: Context, { confirmed, blocked }: Member): CmsError | undefined {
  if (optionsOf(ctx).emailConfirmation && !confirmed)
    return new CmsError("ApplicationError", "Your account email is not confirmed");
  if (blocked) return new CmsError("ApplicationError", "Your account has been blocked by an administrator");
  return undefined;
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
  async function refuse(error: CmsError): Promise<never> {
    // What is no account's name may be a password, typed into the wrong box.
    const subject = member?.username ?? "an unknown account";
    const details = { address, reason: error.message };
    await recordAudit(ctx, { action: "member.sign-in-failed", subject, details });
    throw error;
  }
  if (!(await verifyPassword(password, member?.password ?? undefined)) || !member)
    return refuse(invalid("Invalid identifier or password"));
  await forgetAttempts(ctx, perAccount.signIn, account);
  const refusal = refusalOf(ctx, member);
  if (refusal) return refuse(refusal);

  const theirs = ctx.as(await actorOfMember(ctx, member, ctx.actor.via));
  await recordAudit(theirs, { action: "member.sign-in", subject: member.username, details: { address } });
  return signedIn(ctx, member, at);
}
