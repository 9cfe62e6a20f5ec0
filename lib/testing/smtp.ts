import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { simpleParser, type ParsedMail } from "mailparser";
import { SMTPServer } from "smtp-server";
import { onTestFinished } from "vitest";

interface Mailbox {
  settings: Record<string, string>;
  received: ParsedMail[];
  /** While set, recipients are refused with this code. */
  refusal?: number | undefined;
}

export async function startSmtpServer(): Promise<Mailbox> {
  const mailbox: Mailbox = { settings: {}, received: [] };
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth: ({ username, password }, _session, done) =>
      password === "p@ss" ? done(null, { user: username }) : done(new Error("Wrong password")),
    onRcptTo: (_address, _session, done) =>
      done(mailbox.refusal ? Object.assign(new Error("Not taken"), { responseCode: mailbox.refusal }) : null),
    onData(stream, _session, done) {
      void simpleParser(stream).then((mail) => {
        mailbox.received.push(mail);
        done();
      });
    },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => new Promise<void>((resolve) => server.close(resolve)));
  const { port } = server.server.address() as AddressInfo;
  mailbox.settings = {
    SMTP_URL: `smtp://site:p%40ss@127.0.0.1:${port}`,
    MAIL_FROM: "News <news@example.com>",
  };
  return mailbox;
}
