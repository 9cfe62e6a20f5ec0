import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { createTestSite, type TestSite } from "@/lib/testing";
import { takeMail } from "@/lib/testing/members";
import { startSmtpServer } from "@/lib/testing/smtp";
import { sql } from "../database/sql";
import * as loopback from "../fetcher/loopback";
import { enqueue } from "../outbox/messages";
import { verifySmtp } from "./mailer";
import { sendMail } from "./send-mail";

const SECOND = 1 / (24 * 60 * 60);
const hello = { to: "ada@example.com", subject: "Héllo", text: "Plain.", html: "<p>Rich.</p>" };

function waiting({ ctx }: TestSite): Promise<object[]> {
  return ctx.db.all(sql`select attempts, due_at, last_error from masthead_outbox order by id`);
}

beforeEach(() => {
  for (const method of ["log", "error"] as const) {
    const spy = vi.spyOn(console, method).mockImplementation(() => undefined);
    onTestFinished(() => spy.mockRestore());
  }
});

test("mail goes by SMTP after the commit, and not at all after a rollback", async () => {
  const { settings, received } = await startSmtpServer();
  const site = await createTestSite({ settings });
  const failing = site.ctx.transaction(async (tx) => {
    await sendMail(tx, { ...hello, subject: "Never" });
    throw new Error("Refused");
  });
  await expect(failing).rejects.toThrow("Refused");
  await site.ctx.transaction((tx) => sendMail(tx, { ...hello, subject: "Héllo\r\nBcc: eve@example.com" }));

  await expect.poll(() => waiting(site), { timeout: 20_000 }).toEqual([]);
  expect(received).toMatchObject([
    {
      subject: "Héllo Bcc: eve@example.com",
      from: { text: '"News" <news@example.com>' },
      html: "<p>Rich.</p>",
    },
  ]);
  await expect(sendMail(site.ctx, { ...hello, to: [] })).rejects.toMatchObject({ status: 400 });
});

test("a server on another machine must offer TLS, unless its address says otherwise", async () => {
  const { SMTP_URL } = (await startSmtpServer()).settings;
  const elsewhere = vi.spyOn(loopback, "isLoopback").mockReturnValue(false);
  onTestFinished(() => elsewhere.mockRestore());
  await expect(verifySmtp(SMTP_URL)).rejects.toMatchObject({ code: "ETLS" });
  await expect(verifySmtp(`${SMTP_URL}?requireTLS=false`)).resolves.toBeUndefined();
});

test("a failed mail waits ever longer, survives a restart, and goes once though two servers look", async () => {
  const mailbox = await startSmtpServer();
  const { settings } = mailbox;
  mailbox.refusal = 451;
  const site = await createTestSite({ settings });
  await sendMail(site.ctx, hello);
  const waits = [];
  for (let attempt = 1; attempt <= 3; attempt += 1) {
    await site.ctx.outbox.deliverDue();
    expect(await waiting(site)).toMatchObject([
      { attempts: attempt, last_error: expect.stringContaining("451") },
    ]);
    waits.push(/in (\d+) seconds/.exec(vi.mocked(console.error).mock.lastCall?.[0])?.[1]);
    site.passDays(60 * SECOND);
  }
  expect(waits).toEqual(["5", "10", "20"]);
  await site.cms.close();

  mailbox.refusal = undefined;
  const servers = [];
  for (let count = 0; count < 2; count += 1)
    servers.push(await createTestSite({ settings, dataDir: site.dataDir }));
  await Promise.all(servers.map(({ ctx }) => ctx.outbox.deliverDue()));
  expect(mailbox.received).toEqual([]);
  for (const server of servers) server.passDays(1);
  await Promise.all(servers.map(({ ctx }) => ctx.outbox.deliverDue()));
  expect(mailbox.received).toMatchObject([{ subject: "Héllo" }]);
});

test("a mail whose recipient does not exist is kept with the reason, and not tried again", async () => {
  const mailbox = await startSmtpServer();
  mailbox.refusal = 550;
  const site = await createTestSite({ settings: mailbox.settings });
  await sendMail(site.ctx, hello);
  await site.ctx.outbox.deliverDue();
  expect(await waiting(site)).toEqual([
    { attempts: 1, due_at: null, last_error: expect.stringContaining("550") },
  ]);
});

test("without SMTP_URL mail is written to a folder and logged, even while another lane hangs", async () => {
  const site = await createTestSite();
  let release = (): void => undefined;
  const hanging = new Promise<void>((resolve) => (release = resolve));
  Object.assign(site.ctx.plugins.find(({ name }) => name === "mail")?.couriers ?? {}, {
    slow: () => hanging,
  });
  await enqueue(site.ctx, { courier: "slow", payload: null });
  await sendMail(site.ctx, hello);
  await expect.poll(() => waiting(site), { timeout: 20_000 }).toHaveLength(1);
  release();

  expect(await takeMail(site)).toEqual([
    "From: no-reply@localhost\nTo: ada@example.com\nSubject: Héllo\n\nPlain.\n\n<p>Rich.</p>\n",
  ]);
  expect(console.log).toHaveBeenCalledWith(
    expect.stringMatching(/“Héllo” to ada@example.com is in .*mail.*\.txt/),
  );
});
