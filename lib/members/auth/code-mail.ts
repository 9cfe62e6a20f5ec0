import { deliverMail, enqueue, newSecret, type Context, type Mail } from "@/lib/cms";
import { findMember } from "../accounts/find-member";
import { optionsOf } from "../state";
import { storeCode, type Purpose } from "./codes";

export const CODE_COURIER = "member-code";

/** Where a request came from, and the address of this site that it came to. */
export interface Origin {
  address: string;
  publicUrl: string;
}

interface CodeRequest {
  purpose: Purpose;
  email: string;
  publicUrl: string;
}

type Letter = Pick<Mail, "subject" | "text">;

function resetLetter(code: string, site: string, pageUrl: string | undefined): Letter {
  const link = pageUrl && `${pageUrl}${pageUrl.includes("?") ? "&" : "?"}code=${code}`;
  const paragraphs = [
    `Someone asked for a new password for your account at ${site}.`,
    link ? `Choose one here:\n${link}` : `To choose one, give this where you asked for it:\ncode=${code}`,
    "It works once, within an hour. If you did not ask, do nothing: your password stays as it is.",
  ];
  return { subject: "Reset your password", text: paragraphs.join("\n\n") };
}

function confirmationLetter(code: string, site: string, publicUrl: string): Letter {
  const paragraphs = [
    `To finish making your account at ${site}, confirm that this address is yours:`,
    `${publicUrl}/api/auth/email-confirmation?confirmation=${code}`,
    "The link works once, within seven days. If you did not register, do nothing.",
  ];
  return { subject: "Confirm your email address", text: paragraphs.join("\n\n") };
}

/**
 * The account is looked up, and its code made, only as the mail goes out. So the outbox never holds a
 * code, and a request does the same work whether or not there is such an account.
 */
export function queueCodeMail(tx: Context, request: CodeRequest): Promise<void> {
  return enqueue(tx, { courier: CODE_COURIER, payload: request });
}

export async function deliverCodeMail(ctx: Context, payload: unknown, signal: AbortSignal): Promise<void> {
  const { purpose, email, publicUrl } = payload as CodeRequest;
  const code = newSecret();
  const isOwed = await ctx.transaction(async (tx) => {
    const member = await findMember(tx, { email });
    if (!member || member.blocked || (purpose === "confirmation" && member.confirmed)) return false;
    await storeCode(tx, member.documentId, purpose, code);
    return true;
  });
  if (!isOwed) return;

  const { resetPasswordUrl, confirmedUrl } = optionsOf(ctx);
  // Members know the front end, which on a headless site is not this server.
  const frontEnd = [resetPasswordUrl, confirmedUrl].find((url) => url?.startsWith("http"));
  const site = new URL(frontEnd ?? publicUrl).host;
  const letter =
    purpose === "reset"
      ? resetLetter(code, site, resetPasswordUrl)
      : confirmationLetter(code, site, publicUrl);
  await deliverMail(ctx, { to: email, ...letter }, signal);
}
