import { randomUUID } from "node:crypto";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Transporter } from "nodemailer";
import { isLoopback } from "../fetcher/loopback";
import { UndeliverableError } from "../outbox/messages";
import type { Plugin } from "../plugin";
import { asList } from "../values";
import { MAIL_COURIER, type Mail } from "./send-mail";

interface MailSettings {
  /** An `smtp://` or `smtps://` address. Without one, mail is written to `folder`. */
  smtpUrl: string | undefined;
  from: string;
  folder: string;
}

// Together well under the time for which the outbox holds a message for us.
const TIMEOUTS = {
  dnsTimeout: 10_000,
  connectionTimeout: 10_000,
  greetingTimeout: 10_000,
  socketTimeout: 30_000,
};

async function connect(url: string): Promise<Transporter> {
  const { createTransport } = await import("nodemailer");
  // Else anyone on the way could strike out the offer of TLS, and read the password and every reset link.
  const requireTLS = !isLoopback(new URL(url).hostname);
  return createTransport({ url, requireTLS, ...TIMEOUTS });
}

/** Signs in at the mail server, and sends nothing. */
export async function verifySmtp(url: string): Promise<void> {
  const transport = await connect(url);
  await transport.verify().finally(() => transport.close());
}

async function sendBySmtp(url: string, mail: Mail): Promise<void> {
  const transport = await connect(url);
  try {
    await transport.sendMail(mail);
  } catch (cause) {
    // A refused password or sender is a setting that someone can mend; a refused recipient is final.
    const {
      command,
      responseCode = 0,
      message,
    } = cause as Error & { command?: string; responseCode?: number };
    throw command === "RCPT TO" && responseCode >= 500 ? new UndeliverableError(message, { cause }) : cause;
  } finally {
    transport.close();
  }
}

function oneLine(value: string | string[]): string {
  return asList(value)
    .join(", ")
    .replaceAll(/\p{Cc}+/gu, " ");
}

/** Plain text rather than MIME, whose encoding would break the links that one opens the file for. */
async function writeToFolder(folder: string, mail: Mail, now: Date): Promise<void> {
  const { from, to, cc, bcc, replyTo, subject, text, html } = mail;
  const headers = Object.entries({
    From: from,
    To: to,
    Cc: cc,
    Bcc: bcc,
    "Reply-To": replyTo,
    Subject: subject,
  })
    .flatMap(([name, value]) => (value ? `${name}: ${oneLine(value)}` : []))
    .join("\n");
  const name = `${now.toISOString().replaceAll(":", "-")}-${randomUUID().slice(0, 8)}.txt`;
  const [file, partial] = [join(folder, name), join(folder, "..", `.mail-${name}`)];
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeFile(partial, `${[headers, text, html].filter(Boolean).join("\n\n")}\n`, { mode: 0o600 });
  await rename(partial, file);
  console.log(`SMTP_URL is not set, so the mail “${oneLine(subject)}” to ${oneLine(to)} is in ${file}`);
}

/** The plugin that takes mail from the outbox to an SMTP server, or to a folder. */
export function mailer({ smtpUrl, from, folder }: MailSettings): Plugin {
  return {
    name: "mail",
    couriers: {
      [MAIL_COURIER](ctx, payload) {
        const mail = { ...(payload as Mail), from: (payload as Mail).from || from };
        return smtpUrl ? sendBySmtp(smtpUrl, mail) : writeToFolder(folder, mail, ctx.now());
      },
    },
  };
}
