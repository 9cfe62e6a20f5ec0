import { TOTP } from "otpauth";
import { Webhook } from "standardwebhooks";
import { expect, test, vi } from "vitest";
import { sql } from "@/lib/cms";
import { createTestSite, type TestSite } from "@/lib/testing";
import { callerWith } from "@/lib/testing/caller";
import { addWebhook, LOOPBACK } from "@/lib/testing/webhooks";
import { sealStoredSecrets } from "./seal-stored-secrets";
import { openVault } from "./vault";

const [OLD, NEW] = ["an older key of some length", "a newer key of some length"];
const TWO_FACTOR = "/api/_staff/account/two-factor";

test("what was altered does not unseal", () => {
  const vault = openVault([NEW]);
  const sealed = vault.seal("é");
  expect([vault.unseal(sealed), vault.seal("é") === sealed]).toEqual(["é", false]);
  for (const altered of [sealed.slice(0, -2), sealed.slice(0, 20), `${sealed}AAAA`])
    expect(vault.unseal(altered)).toBeUndefined();
});

test("ENCRYPTION_KEY seals stored secrets, can be replaced, and loses nothing while it is missing", async () => {
  vi.spyOn(console, "log").mockImplementation(() => undefined);
  const first = await createTestSite({ settings: LOOPBACK });
  const admin = await first.signIn("admin");
  const webhook = await addWebhook(first, admin, { headers: { Authorization: "Bearer open-sesame" } });
  const body = { currentPassword: "a long test password" };
  const { secret } = (await admin.send("POST", `${TWO_FACTOR}/begin`, { body })).data;

  const sealAll = ({ ctx }: TestSite) => sealStoredSecrets.run(ctx, AbortSignal.any([]));
  async function reopen(ENCRYPTION_KEY: string) {
    const site = await createTestSite({ dataDir: first.dataDir, settings: { ...LOOPBACK, ENCRYPTION_KEY } });
    return { ...site, admin: callerWith(site.api, admin.credentials) };
  }
  const enable = (site: Awaited<ReturnType<typeof reopen>>) =>
    site.admin.send("POST", `${TWO_FACTOR}/enable`, { body: { code: new TOTP({ secret }).generate() } });

  const sealed = await reopen(OLD);
  await sealAll(sealed);
  const later = await addWebhook(sealed, sealed.admin, {
    events: ["media.create"],
    headers: { Key: "sesame" },
  });
  const replaced = (await sealed.admin.send("POST", `${later.path}/secret`)).data.secret;
  const stored = JSON.stringify([
    await first.ctx.db.all(sql`select * from masthead_webhooks`),
    await first.ctx.db.all(sql`select * from masthead_authenticators`),
  ]);
  for (const clear of [webhook.secret, later.secret, replaced, "sesame", secret])
    expect(stored).not.toContain(clear);

  const keyless = await reopen("");
  await expect(sealAll(keyless)).rejects.toThrow(
    "masthead_authenticators, masthead_secrets and masthead_webhooks",
  );
  expect((await keyless.admin.send("PUT", webhook.path, { body: { name: "Renamed" } })).status).toBe(200);
  expect(JSON.stringify((await keyless.admin.send("POST", `${webhook.path}/test`)).data)).toContain(
    "ENCRYPTION_KEY lacks",
  );
  expect((await enable(keyless)).status).toBe(503);
  expect(webhook.receiver.requests).toEqual([]);

  await sealAll(await reopen(`${NEW},${OLD}`));
  const last = await reopen(NEW);
  await last.admin.send("POST", `${webhook.path}/test`);
  const [{ text, headers }] = webhook.receiver.requests;
  expect(new Webhook(webhook.secret).verify(text, headers)).toMatchObject({ event: expect.any(String) });
  expect(headers.authorization).toBe("Bearer open-sesame");
  expect((await enable(last)).status).toBe(200);
});
