import { recordAudit } from "../audit/record-audit";
import type { Context } from "../context";
import { sendMail } from "../mail/send-mail";

const NOTICES = {
  "staff.reset-password": "Your password was changed",
  "staff.enable-two-factor": "Two-factor sign-in was turned on",
  "staff.disable-two-factor": "Two-factor sign-in was turned off",
  "staff.renew-recovery-codes": "Your recovery codes were replaced",
  "staff.use-recovery-code": "One of your recovery codes was used",
};

/** Logs a change to how an account signs in, and mails its owner, who may not be the one who made it. */
export async function announceAccountChange(
  tx: Context,
  { email }: { email: string },
  action: keyof typeof NOTICES,
): Promise<void> {
  await recordAudit(tx, { action, subject: email });
  const paragraphs = [
    `${NOTICES[action]}. This is about the studio account ${email}, at ${tx.now().toUTCString()}.`,
    "If you did not expect it, tell an admin of the site at once.",
  ];
  await sendMail(tx, { to: email, subject: NOTICES[action], text: paragraphs.join("\n\n") });
}
