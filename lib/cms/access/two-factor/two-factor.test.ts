import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { URI, type TOTP } from "otpauth";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { listAudit, sql } from "@/lib/cms";
import { createTestSite, type Caller, type TestSite } from "@/lib/testing";
import { callerWith } from "@/lib/testing/caller";

const currentPassword = "a long test password";
const OWN = "/api/_staff/account/two-factor";
const SECOND = 1 / (24 * 60 * 60);

beforeEach(() => {
  vi.spyOn(console, "log").mockImplementation(() => undefined);
  // A test that ran across the end of a period would see other codes.
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
});

const signIn = ({ anonymous }: TestSite, code?: string, password = currentPassword) =>
  anonymous.send("POST", "/api/_staff/session", { body: { email: "editor@example.com", password, code } });

async function enrol(site: TestSite, caller: Caller) {
  const { uri } = (await caller.send("POST", `${OWN}/begin`, { body: { currentPassword } })).data;
  const app = URI.parse(uri) as TOTP;
  const codeIn = (seconds: number) => app.generate({ timestamp: site.ctx.now().getTime() + seconds * 1000 });
  const { data, headers } = await caller.send("POST", `${OWN}/enable`, { body: { code: codeIn(0) } });
  const renewed = callerWith(site.api, { Cookie: headers.get("set-cookie").split(";")[0] });
  return { app, codeIn, recoveryCodes: data as string[], renewed };
}

test("once an app has proved itself, signing in takes one of its codes or a recovery code, each once", async () => {
  const site = await createTestSite();
  const editor = await site.signIn("editor");
  const post = (path: string, body: object) => editor.send("POST", `${OWN}/${path}`, { body });

  expect((await post("begin", { currentPassword: "wrong" })).status).toBe(400);
  expect((await post("enable", { code: "123456" })).status).toBe(400);
  await post("begin", { currentPassword });
  expect((await post("enable", { code: "１２３４５６" })).status).toBe(400);
  expect((await signIn(site)).status).toBe(200);

  const { codeIn, recoveryCodes, renewed } = await enrol(site, editor);
  expect((await editor.get(OWN)).status).toBe(401);
  expect((await renewed.send("POST", `${OWN}/begin`, { body: { currentPassword } })).status).toBe(409);

  const asked = await signIn(site);
  expect(asked.error.details.errors).toMatchObject([{ path: ["code"] }]);
  expect(asked.headers.has("set-cookie")).toBe(false);
  expect((await signIn(site, codeIn(30), "wrong")).error.message).toBe("The email or password is wrong.");
  expect((await signIn(site, codeIn(0))).status).toBe(400);

  site.passDays(300 * SECOND);
  for (const seconds of [-60, 60]) expect((await signIn(site, codeIn(seconds))).status).toBe(400);
  expect((await signIn(site, codeIn(-30).replace(/.../, "$& "))).status).toBe(200);
  for (const code of [codeIn(0), recoveryCodes[0].toUpperCase()]) {
    const both = await Promise.all([signIn(site, code), signIn(site, code)]);
    expect(both.map(({ status }) => status).sort()).toEqual([200, 400]);
  }
  expect((await renewed.get(OWN)).data).toEqual({ enabled: true, required: false, recoveryCodes: 9 });
  const stored = JSON.stringify(await site.ctx.db.all(sql`select * from masthead_recovery_codes`));
  expect(stored).not.toContain(recoveryCodes[1].slice(0, 6));

  // The right password does not start the count of wrong codes again.
  await signIn(site, recoveryCodes[1]);
  for (let guess = 0; guess < 10; guess += 1) expect((await signIn(site, "wrong")).status).toBe(400);
  expect((await signIn(site, codeIn(30))).error.message).toContain("At most 10 wrong codes");
  site.passDays(3600 * SECOND);
  expect((await signIn(site, codeIn(0))).status).toBe(200);
});

test("changing it takes both factors or another admin, and its owner is told", async () => {
  const site = await createTestSite();
  const { renewed: editor, recoveryCodes, codeIn } = await enrol(site, await site.signIn("editor"));
  const { renewed: admin, recoveryCodes: ofAdmin } = await enrol(site, await site.signIn("admin"));
  const post = (path: string, code: string, password = currentPassword) =>
    editor.send("POST", `${OWN}/${path}`, { body: { currentPassword: password, code } });

  for (const path of ["recovery-codes", "disable"]) {
    expect((await post(path, recoveryCodes[0], "wrong")).status).toBe(400);
    expect((await post(path, ofAdmin[0])).status).toBe(400);
  }
  const newer = (await post("recovery-codes", codeIn(30))).data;
  expect((await post("disable", recoveryCodes[0])).status).toBe(400);
  expect((await post("disable", newer[0])).status).toBe(204);
  expect((await signIn(site)).status).toBe(200);

  const { renewed: again } = await enrol(site, editor);
  expect((await admin.get("/api/_staff/accounts")).data.map((one) => one.twoFactor)).toEqual([true, true]);
  expect((await again.delete("/api/_staff/accounts/2/two-factor")).status).toBe(403);
  expect((await admin.delete("/api/_staff/accounts/2/two-factor")).status).toBe(403);
  expect((await admin.delete("/api/_staff/accounts/1/two-factor")).status).toBe(204);
  expect((await listAudit(site.ctx, {})).entries[0]).toMatchObject({
    action: "staff.disable-two-factor",
    subject: "editor@example.com",
    actor: { name: "admin" },
  });
  expect((await again.get(OWN)).status).toBe(401);
  expect((await signIn(site)).status).toBe(200);

  await site.ctx.outbox.deliverDue();
  const folder = join(site.dataDir, "mail");
  const subjects = readdirSync(folder).flatMap(
    (name) => /To: editor.*\nSubject: (.*)/.exec(readFileSync(join(folder, name), "utf8"))?.[1] ?? [],
  );
  expect(subjects.sort()).toEqual([
    "One of your recovery codes was used",
    ...Array(2).fill("Two-factor sign-in was turned off"),
    ...Array(2).fill("Two-factor sign-in was turned on"),
    "Your recovery codes were replaced",
  ]);
});

test("where it is required, a sign-in without it can set it up and do nothing else", async () => {
  const site = await createTestSite({ settings: { STAFF_TWO_FACTOR: "required" } });
  const editor = await site.signIn("editor");
  const reach = async (caller: Caller) => [
    (await caller.get("/api/_staff/session")).body.needsTwoFactor,
    (await caller.get("/api/articles", { status: "draft" })).status,
    (await caller.post("/api/tags", { name: crypto.randomUUID() })).status,
    (await caller.send("PUT", "/api/_staff/account", { body: { name: "Other" } })).status,
  ];
  const otherFaces = async (caller: Caller) => {
    const query = "{ articles(status: DRAFT) { name } }";
    const asListener = new Request("http://127.0.0.1/", { headers: caller.credentials });
    return [
      (await caller.send("POST", "/graphql", { body: { query } })).body.data?.articles ?? null,
      (await caller.get("/api/_staff/articles/any/preview-links")).status,
      (await site.api.identify(asListener)).kind,
    ];
  };
  expect(await reach(editor)).toEqual([true, 401, 401, 401]);
  expect(await otherFaces(editor)).toEqual([null, 403, "anonymous"]);
  expect((await signIn(site)).body.needsTwoFactor).toBe(true);
  expect((await site.http.post("/api/tags", { name: "By a token" })).status).toBe(201);

  const { renewed, codeIn } = await enrol(site, editor);
  expect(await reach(renewed)).toEqual([false, 200, 201, 200]);
  expect(await otherFaces(renewed)).toEqual([[], 404, "staff"]);
  expect((await editor.get("/api/_staff/session")).status).toBe(401);

  await renewed.send("POST", `${OWN}/disable`, { body: { currentPassword, code: codeIn(30) } });
  expect(await reach(renewed)).toEqual([true, 401, 401, 401]);
});
