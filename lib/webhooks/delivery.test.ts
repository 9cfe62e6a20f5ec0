import { Webhook } from "standardwebhooks";
import { expect, test, vi } from "vitest";
import { createTestSite } from "@/lib/testing";
import { startReceiver, type Received } from "@/lib/testing/receiver";
import { addWebhook, LOOPBACK, WEBHOOKS } from "@/lib/testing/webhooks";
import { forgetOldDeliveries } from "./log";

const SECOND = 1 / 24 / 60 / 60;

test("a failed delivery backs off, survives a restart, and keeps its id and body", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
  const site = await createTestSite({ settings: LOOPBACK });
  const admin = await site.signIn("admin");
  const { path, receiver, secret } = await addWebhook(site, admin, {
    headers: { Authorization: "Bearer receivers-password" },
  });
  receiver.answer = (response, { headers }) => response.writeHead(503).end(`Busy, ${headers.authorization}`);
  await site.http.create("/api/tags", { name: "Tides" });
  const attemptsAfter = async (seconds: number) => {
    site.passDays(seconds * SECOND);
    await site.ctx.outbox.deliverDue();
    return receiver.requests.length;
  };
  expect([await attemptsAfter(0), await attemptsAfter(6), await attemptsAfter(11)]).toEqual([1, 2, 3]);
  expect(await attemptsAfter(0)).toBe(3);

  const [log, webhook, audit] = await Promise.all([
    admin.get(`${path}/deliveries`),
    admin.get(path),
    admin.get("/api/_staff/audit"),
  ]);
  expect(log.data).toMatchObject([
    {
      state: "pending",
      subject: "Tides",
      attempts: 3,
      lastAttempt: { status: 503, response: "Busy, [hidden]" },
    },
  ]);
  expect(webhook.data).toMatchObject({ pending: 1, headers: ["Authorization"] });
  expect(audit.data.map(({ action }: { action: string }) => action)).toContain("webhook.create");
  const elsewhere = JSON.stringify([log.body, audit.body, logged.mock.calls]);
  for (const hidden of [secret, "receivers-password"])
    expect(elsewhere + JSON.stringify(webhook.body)).not.toContain(hidden);
  expect(elsewhere).not.toContain("hidden-path");

  await site.cms.close();
  receiver.answer = (response) => response.end();
  const again = await createTestSite({ dataDir: site.dataDir, settings: LOOPBACK });
  again.passDays(60 * SECOND);
  await again.ctx.outbox.deliverDue();
  const { text, headers } = receiver.requests[3] as Received;
  expect(new Webhook(secret).verify(text, headers)).toMatchObject({ entry: { name: "Tides" } });
  expect(() => new Webhook(secret).verify(text.replace("Tides", "Tidez"), headers)).toThrow();
  expect(new Set(receiver.requests.map((one) => one.headers["webhook-id"] + one.text)).size).toBe(1);
  expect(headers.authorization).toBe("Bearer receivers-password");
});

test("a receiver that hangs delays neither the write nor another receiver", async () => {
  const site = await createTestSite({ settings: LOOPBACK });
  const admin = await site.signIn("admin");
  const [dead, alive] = [await addWebhook(site, admin), await addWebhook(site, admin)];
  let wake = (): void => undefined;
  const awake = new Promise<void>((resolve) => (wake = resolve));
  dead.receiver.answer = (response) => awake.then(() => response.end());
  for (const name of ["A", "B", "C"]) await site.http.create("/api/tags", { name });
  await vi.waitFor(
    () => expect([dead, alive].map(({ receiver }) => receiver.requests.length)).toEqual([1, 3]),
    9000,
  );
  wake();
  expect((await dead.heard()).map(({ entry }) => entry.name)).toEqual(["A", "B", "C"]);
});

test("an admin tests, resends, edits, rotates and deletes a webhook, and each is audited", async () => {
  const site = await createTestSite({ settings: LOOPBACK });
  const admin = await site.signIn("admin");
  const { path, receiver, secret, heard } = await addWebhook(site, admin, {
    headers: { "X-Key": "one", "X-Old": "two" },
  });
  receiver.answer = (response) => response.writeHead(302, { Location: "/elsewhere" }).end();
  const tried = await admin.send("POST", `${path}/test`);
  expect(tried.data).toMatchObject({
    state: "failed",
    lastAttempt: { error: expect.stringContaining("Redirects are not followed") },
  });
  expect(await heard()).toEqual([{ event: "trigger-test", createdAt: tried.data.createdAt }]);

  receiver.answer = (response) => response.end("thanks");
  await admin.send("PUT", path, { body: { headers: { "X-Key": null } } });
  const fresh = (await admin.send("POST", `${path}/secret`)).data.secret;
  const resend = () => admin.send("POST", `/api/_staff/deliveries/${tried.data.id}/resend`);
  expect((await resend()).data).toMatchObject({
    state: "delivered",
    attempts: 2,
    lastAttempt: { response: "thanks" },
  });
  const { text, headers } = receiver.requests[0] as Received;
  expect([headers["webhook-id"], headers["x-key"], headers["x-old"]]).toEqual([
    tried.data.messageId,
    "one",
    undefined,
  ]);
  for (const key of [secret, fresh])
    expect(new Webhook(key).verify(text, headers)).toEqual(JSON.parse(tried.data.body));
  site.passDays(1.1);
  await resend();
  expect(receiver.requests[1]?.headers["webhook-signature"]?.split(" ")).toHaveLength(1);

  receiver.answer = (response) => response.writeHead(410).end();
  await site.http.create("/api/tags", { name: "Last" });
  await site.ctx.outbox.deliverDue();
  await site.http.create("/api/tags", { name: "Unheard" });
  expect((await admin.get(path)).data).toMatchObject({ enabled: false, pending: 0 });
  expect((await admin.get(`${path}/deliveries`, { state: "failed" })).data).toMatchObject([
    { subject: "Last" },
  ]);
  site.passDays(13.5);
  await forgetOldDeliveries.run(site.ctx, new AbortController().signal);
  const later = await site.signIn("admin", "later");
  expect((await later.get(`${path}/deliveries`)).data).toMatchObject([{ subject: "Last" }]);

  expect((await later.delete(path)).status).toBe(204);
  expect((await later.get(path)).status).toBe(404);
  const actions: string[] = (await later.get("/api/_staff/audit")).data.map(
    ({ action }: { action: string }) => action,
  );
  expect(actions.flatMap((action) => action.match(/^webhook\.(.*)/)?.[1] ?? []).toReversed()).toEqual(
    "create test update replace-secret resend resend update delete".split(" "),
  );
});

test("only an admin manages webhooks, and a bad one is refused with its field", async () => {
  const site = await createTestSite({ settings: { ALLOWED_PRIVATE_HOSTS: "receiver.test" } });
  const admin = await site.signIn("admin");
  const { path, receiver } = await addWebhook(site, admin);
  const delivery = `/api/_staff/deliveries/${(await admin.send("POST", `${path}/test`)).data.id}`;
  const routes = [
    ...[WEBHOOKS, path, `${path}/deliveries`, delivery, "/api/_staff/cdn"].map((to) => ["GET", to]),
    ...[WEBHOOKS, `${path}/test`, `${path}/secret`, `${delivery}/resend`, "/api/_staff/cdn/purge"].map(
      (to) => ["POST", to],
    ),
    ["PUT", path],
    ["DELETE", path],
  ] as [string, string][];
  for (const caller of [site.anonymous, site.http, await site.signIn("editor")])
    for (const [method, to] of routes)
      expect((await caller.send(method, to)).status, `${method} ${to}`).toBe(403);

  const inner = await startReceiver();
  const refused: [string, object][] = [
    ["name", { name: " " }],
    ["url", { url: `ftp://receiver.test:${receiver.port}` }],
    ["url", { url: `http://127.0.0.1:${inner.port}` }],
    ["events", { events: [] }],
    ["events", { events: ["entry.explode"] }],
    ["events", { readsAs: "public" }],
    ["readsAs", { readsAs: "system" }],
    ["headers", { headers: { Host: "other.test" } }],
    ["headers", { headers: { "X-A": "one\r\nX-B: two" } }],
    ["headers", { headers: { "X-New": null } }],
  ];
  for (const [field, body] of refused) {
    const { error } = await admin.send("PUT", path, { body });
    expect([error.status, error.details.errors[0].path[0]], JSON.stringify(body)).toEqual([400, field]);
  }

  // The address is checked at each attempt too.
  await site.cms.close();
  const stricter = await createTestSite({ dataDir: site.dataDir });
  const { data } = await (await stricter.signIn("admin", "other")).send("POST", `${path}/test`);
  expect(data.lastAttempt).toMatchObject({
    status: null,
    error: expect.stringContaining("ALLOWED_PRIVATE_HOSTS"),
  });
  expect(receiver.requests).toHaveLength(1);
});
