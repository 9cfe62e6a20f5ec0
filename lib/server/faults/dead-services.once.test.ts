import { createServer } from "node:http";
import { expect, test } from "vitest";
import { createTestSite } from "@/lib/testing";
import type { Answer } from "@/lib/testing/caller";
import { eventually, expectOutage, switchBefore, uploadNotes } from "@/lib/testing/faults";
import { serveOnLoopback } from "@/lib/testing/loopback";
import { startServer } from "@/lib/testing/processes";
import { startS3 } from "@/lib/testing/s3";
import { startSmtpServer } from "@/lib/testing/smtp";
import { STRIPE_KEYS } from "@/lib/testing/stripe";

/** Answers every call with one open Session. */
async function startStripe(): Promise<string> {
  const session = JSON.stringify({ id: "cs_1", status: "open", url: "https://stripe.test/pay" });
  return (await serveOnLoopback(createServer((_request, response) => response.end(session)))).url;
}

test("dead mail is retried, dead S3 and Stripe are a 503, and each recovers with no restart", async () => {
  const [mailbox, store] = [await startSmtpServer(), await startS3()];
  const addresses = {
    SMTP_URL: mailbox.settings.SMTP_URL,
    S3_ENDPOINT: store.settings.S3_ENDPOINT,
    STRIPE_API_URL: await startStripe(),
  };
  const settings: Record<string, string> = { ...store.settings, ...STRIPE_KEYS };
  const switches = [];
  for (const [name, address] of Object.entries(addresses)) {
    const line = await switchBefore(String(address));
    settings[name] = line.url;
    switches.push(line);
  }
  const site = await createTestSite();
  const mug = await site.http.create("/api/products", { name: "Mug", price: 12.5, inventory: 1 });
  const { credentials } = await site.signIn("admin");
  await site.cms.close();
  const server = await startServer({ ...settings, DATA_DIR: site.dataDir });
  const [admin, reader] = [server.as({ ...credentials, Origin: server.url }), server.as()];
  const buyTheLast = (): Promise<Answer> =>
    reader.send("POST", "/api/checkout/create-session", {
      body: { items: [{ documentId: mug, quantity: 1 }] },
    });
  const [{ url: earlier }] = (await uploadNotes(admin)).body;

  for (const line of switches) line.turn("off");
  const body = { email: "new@example.com", role: "author" };
  expect((await admin.send("POST", "/api/_staff/invitations", { body })).status).toBe(201);
  expectOutage(await buyTheLast(), "The payment service is not available");
  for (const answer of [await uploadNotes(admin), await reader.get(earlier)])
    expectOutage(answer, "The file store is not available");
  await server.prints(/was not delivered, and will be tried again/);
  expect((await admin.get("/api/_staff/outbox")).data).toMatchObject([{ error: expect.any(String) }]);
  expect((await reader.get("/_health")).status).toBe(204);
  expect((await reader.get("/shop")).status).toBe(200);

  for (const line of switches) line.turn("on");
  expect((await buyTheLast()).body).toMatchObject({ sessionId: "cs_1" });
  expect((await uploadNotes(admin)).status).toBe(201);
  expect((await reader.get(earlier)).status).toBe(200);
  expect((await admin.get("/api/upload/files")).body).toHaveLength(2);
  await eventually(() => expect(mailbox.received).toMatchObject([{ to: { text: body.email } }]));
  for (const secret of [...Object.values(STRIPE_KEYS), "p%40ss", "p@ss"])
    expect(server.output()).not.toContain(secret);
});
