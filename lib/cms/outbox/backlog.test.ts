import { expect, test, vi } from "vitest";
import { sendMail } from "@/lib/cms";
import { createTestSite } from "@/lib/testing";
import { startSmtpServer } from "@/lib/testing/smtp";

const OUTBOX = "/api/_staff/outbox";

test("an admin sees undelivered mail without its text, and retries or discards it", async () => {
  vi.spyOn(console, "error").mockReturnValue();
  const mailbox = await startSmtpServer();
  const { ctx, signIn, http } = await createTestSite({ settings: mailbox.settings });
  const admin = await signIn("admin");
  for (const [subject, refusal] of Object.entries({ Later: 451, Never: 550, Unwanted: 550 })) {
    mailbox.refusal = refusal;
    await sendMail(ctx, { to: "reader@example.com", subject, text: "A private link" });
    await ctx.outbox.deliverDue();
  }

  const { data, body } = await admin.get(OUTBOX);
  const refused = {
    recipient: "reader@example.com",
    attempts: 1,
    error: expect.stringContaining("Not taken"),
  };
  expect(data).toMatchObject([
    { ...refused, subject: "Never", dueAt: null },
    { ...refused, subject: "Unwanted", dueAt: null },
    { ...refused, subject: "Later", dueAt: expect.any(String) },
  ]);
  expect(JSON.stringify(body)).not.toContain("private");
  expect((await admin.get(OUTBOX, { pagination: { page: 2, pageSize: 2 } })).data).toEqual([data[2]]);
  expect((await http.get(OUTBOX)).error).toBeDefined();

  const [never, unwanted, later] = data.map(({ id }: { id: number }) => `${OUTBOX}/${id}`);
  expect((await admin.delete(later)).status).toBe(409);
  expect((await admin.delete(unwanted)).status).toBe(204);
  expect((await admin.send("POST", `${unwanted}/retry`)).status).toBe(404);
  mailbox.refusal = undefined;
  for (const path of [never, OUTBOX]) {
    expect((await admin.send("POST", `${path}/retry`)).status).toBe(204);
    await ctx.outbox.deliverDue();
  }
  expect(mailbox.received.map(({ subject }) => subject)).toEqual(["Never", "Later"]);
  expect((await admin.get(OUTBOX)).data).toEqual([]);
});
