import { verifySmtp } from "@/lib/cms";
import type { Settings } from "../settings";
import { isPublic } from "./check-settings";
import { fault, ok, reasonOf, warning, type Finding } from "./finding";

const REMEDIES: Record<string, string> = {
  EAUTH: "Mend the user and password in SMTP_URL. Percent-encode signs in them, such as %40 for @.",
  ETLS: "Use a port with TLS, such as 587. If the network between is your own, add ?requireTLS=false to SMTP_URL.",
};
const NO_ANSWER =
  "Check the host and port in SMTP_URL. Port 465 takes smtps://, and ports 587 and 25 take smtp://.";

/** Signs in at the mail server, and sends nothing. */
export async function checkMail(settings: Settings): Promise<Finding[]> {
  const { smtpUrl, mailFrom } = settings;
  if (!smtpUrl) {
    const text = "Receipts, invitations and password links are written to DATA_DIR/mail, and reach nobody.";
    return [isPublic(settings) ? warning(text, "Set SMTP_URL.") : ok(text)];
  }
  const { host } = new URL(smtpUrl);
  try {
    await verifySmtp(smtpUrl);
    return [ok(`${host} lets Masthead in. Mail is sent from ${mailFrom}.`)];
  } catch (error) {
    const remedy = REMEDIES[(error as NodeJS.ErrnoException).code ?? ""] ?? NO_ANSWER;
    return [fault(`${host} cannot be used: ${reasonOf(error)}`, remedy)];
  }
}
