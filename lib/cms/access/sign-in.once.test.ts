import { expect, test, vi } from "vitest";
import {
  borrowApiToken,
  createStaffMember,
  hashSecret,
  resetStaffPassword,
  revokeApiToken,
  sql,
} from "@/lib/cms";
import { createTestSite } from "@/lib/testing";
import { callerWith } from "@/lib/testing/caller";
import { bearer } from "@/lib/testing/members";
import * as passwords from "./passwords";

const ACCOUNT = { email: "the.editor@example.com", password: "a long test password" };
const SESSION = "/api/_staff/session";

async function siteWithEditor() {
  const site = await createTestSite();
  await createStaffMember(site.ctx, { ...ACCOUNT, role: "editor" });
  return site;
}

test("a staff password may not be a common one, or the account's own name", async () => {
  const { ctx } = await siteWithEditor();
  for (const password of ["Password1", "qwertyuiop", "Masthead", "the.editor", ACCOUNT.email]) {
    await expect(resetStaffPassword(ctx, { ...ACCOUNT, password })).rejects.toThrow("too easy to guess");
    await expect(createStaffMember(ctx, { ...ACCOUNT, password, role: "admin" })).rejects.toThrow("too easy");
  }
});

test("a sign-in fails if the password changes while it is being checked", async () => {
  const { ctx, anonymous } = await siteWithEditor();
  vi.spyOn(console, "log").mockImplementation(() => undefined);
  vi.spyOn(passwords, "verifyPassword").mockImplementationOnce(async () => {
    await resetStaffPassword(ctx, { ...ACCOUNT, password: "another long password" });
    return true;
  });
  expect((await anonymous.send("POST", SESSION, { body: ACCOUNT })).status).toBe(400);
});

test("over HTTPS the cookie is bound to its host, and a new sign-in ends the one that it replaces", async () => {
  const { api, anonymous } = await siteWithEditor();
  const signIn = async (caller = anonymous) => {
    const { headers } = await caller.send("POST", SESSION, {
      body: ACCOUNT,
      headers: { "X-Forwarded-Proto": "https" },
    });
    expect(headers.get("set-cookie")).toMatch(
      /^__Host-masthead_session=\w{64};.* HttpOnly; Secure; SameSite=Lax$/,
    );
    return callerWith(api, {
      Cookie: `masthead_session=planted; ${headers.get("set-cookie").split(";")[0]}`,
    });
  };
  const first = await signIn();
  const second = await signIn(first);
  expect([(await first.get(SESSION)).status, (await second.get(SESSION)).status]).toEqual([401, 200]);
  expect((await second.delete(SESSION)).headers.get("set-cookie")).toContain(
    "__Host-masthead_session=; Max-Age=0",
  );
});

test("the mcp command's secret is stored nowhere, and ends with its token", async () => {
  const site = await createTestSite();
  const secrets = [await borrowApiToken(site.ctx, "Assistant"), await borrowApiToken(site.ctx, "Assistant")];
  const statuses = () =>
    Promise.all(secrets.map(async (one) => (await bearer(site, one).get("/api/tags/bin")).status));
  expect(await statuses()).toEqual([200, 200]);
  const stored = JSON.stringify(await site.ctx.db.all(sql`select * from masthead_tokens`));
  for (const secret of secrets) expect(stored).not.toContain(hashSecret(secret));
  await revokeApiToken(site.ctx, "Assistant");
  expect(await statuses()).toEqual([401, 401]);
});
