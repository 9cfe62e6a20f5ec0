import { expect, test } from "vitest";
import { listAudit, sql } from "@/lib/cms";
import { createTestSite } from "@/lib/testing";
import { callerWith } from "@/lib/testing/caller";
import { forgetExpiredCredentials } from "./sessions";

const SESSION = "/api/_staff/session";
const OWN = "/api/_staff/account/sessions";
const password = "a long test password";

test("a sign-in ends when it is idle, which a read does not prevent, and after 30 days in any case", async () => {
  const { ctx, signIn, passDays } = await createTestSite({ settings: { STAFF_IDLE_TIMEOUT: "10d" } });
  const [viewer, writer, reader] = [
    await signIn("editor", "viewer"),
    await signIn("editor", "writer"),
    await signIn("editor", "reader"),
  ];
  async function statusesAfter(days: number) {
    passDays(days);
    const answers = [
      await viewer.get(SESSION),
      await writer.post("/api/tags", { name: crypto.randomUUID() }),
      await reader.get("/api/tags/bin"),
    ];
    await forgetExpiredCredentials.run(ctx, new AbortController().signal);
    return answers.map(({ status }) => status);
  }

  expect(await statusesAfter(9.9)).toEqual([200, 201, 200]);
  expect(await statusesAfter(0.2)).toEqual([200, 201, 401]);
  expect(await ctx.db.all(sql`select 1 from masthead_sessions`)).toHaveLength(2);
  for (const days of [9.9, 9.9]) expect(await statusesAfter(days)).toEqual([200, 201, 401]);
  expect(await statusesAfter(0.2)).toEqual([401, 401, 401]);
});

test("a person sees their own sign-ins, and ends the others with their password", async () => {
  const site = await createTestSite();
  const [desk, colleague] = [await site.signIn("editor"), await site.signIn("author")];
  const { headers } = await site.api.fetch(
    new Request(`http://127.0.0.1${SESSION}`, {
      method: "POST",
      headers: { "User-Agent": "Phone" },
      body: JSON.stringify({ email: "editor@example.com", password }),
    }),
    { address: "192.0.2.7" },
  );
  const phone = callerWith(site.api, { Cookie: headers.get("set-cookie").split(";")[0] });
  const endOthers = (currentPassword: string) =>
    desk.send("POST", `${OWN}/end-others`, { body: { currentPassword } });
  const times = { startedAt: expect.any(String), usedAt: expect.any(String) };

  expect((await desk.get(OWN)).data).toEqual([
    { ...times, current: true, address: null, userAgent: null },
    { ...times, current: false, address: "192.0.2.7", userAgent: "Phone" },
  ]);
  expect((await endOthers("wrong")).status).toBe(400);
  expect((await phone.get(SESSION)).status).toBe(200);
  expect((await endOthers(password)).status).toBe(204);
  const after = await Promise.all([desk, phone, colleague].map((caller) => caller.get(SESSION)));
  expect(after.map(({ status }) => status)).toEqual([200, 401, 200]);
  expect((await listAudit(site.ctx, {})).entries[0]).toMatchObject({ action: "staff.sign-out-elsewhere" });
});
