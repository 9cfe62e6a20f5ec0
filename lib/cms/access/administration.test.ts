import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { simpleParser } from "mailparser";
import { expect, test, vi } from "vitest";
import { sql } from "@/lib/cms";
import { createTestSite, type Caller, type TestSite } from "@/lib/testing";
import { callerWith } from "@/lib/testing/caller";

const PASSWORD = "a long test password";
const send = (caller: Caller, method: string, path: string, body?: object) =>
  caller.send(method, `/api/_staff/${path}`, { body });
const tokenIn = (text: string) => /token=(\w+)/.exec(text)[1];

async function audited({ ctx }: TestSite): Promise<string[]> {
  const rows = await ctx.db.all(
    sql`select actor_name, action, subject from masthead_audit where type is null order by id`,
  );
  return rows.map(({ actor_name, action, subject }) => `${actor_name} ${action} ${subject}`);
}

test("an invitation's links work once, for its address and role, and end when it is replaced, withdrawn or old", async () => {
  vi.spyOn(console, "log").mockImplementation(() => undefined);
  const site = await createTestSite();
  const { anonymous, dataDir } = site;
  const admin = await site.signIn("admin");
  const invite = async (email: string) =>
    (await send(admin, "POST", "invitations", { email, role: "author" })).data;
  const works = async (link: string) =>
    (await anonymous.get("/api/_staff/join", { token: tokenIn(link) })).status === 200;

  const { link } = await invite(" New@Example.com ");
  const mailed = await vi.waitFor(async () => {
    const [file] = readdirSync(join(dataDir, "mail"));
    return tokenIn((await simpleParser(readFileSync(join(dataDir, "mail", file)))).text);
  }, 20_000);
  const accept = (token: string, password = PASSWORD) =>
    send(anonymous, "POST", "join", { token, password, role: "admin", email: "other@example.com" });
  expect((await accept(mailed, "short")).status).toBe(400);
  const answers = await Promise.all([accept(mailed), accept(tokenIn(link))]);

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 403]);
  expect((await send(admin, "GET", "accounts")).data).toMatchObject([
    { role: "admin" },
    { email: "new@example.com", role: "author" },
  ]);
  expect(
    (await send(admin, "POST", "invitations", { email: "new@example.com", role: "editor" })).status,
  ).toBe(400);

  const [replaced, current, withdrawn] = [
    await invite("a@example.com"),
    await invite("a@example.com"),
    await invite("b@example.com"),
  ];
  await send(admin, "DELETE", `invitations/${withdrawn.id}`);
  expect([await works(replaced.link), await works(current.link), await works(withdrawn.link)]).toEqual([
    false,
    true,
    false,
  ]);
  site.passDays(8);
  expect(await works(current.link)).toBe(false);
  expect(await audited(site)).toEqual(
    expect.arrayContaining([
      "admin staff.invite new@example.com",
      "new staff.create new@example.com",
      "new staff.sign-in new@example.com",
    ]),
  );
});

test("the last admin stays, even when two remove each other at once, and takes their invitations with them", async () => {
  vi.spyOn(console, "log").mockImplementation(() => undefined);
  const site = await createTestSite();
  const first = await site.signIn("admin", "first");
  expect((await send(first, "DELETE", "accounts/1")).error).toMatchObject({
    status: 409,
    message: expect.stringContaining("last admin"),
  });
  expect((await send(first, "PUT", "accounts/1", { role: "editor" })).status).toBe(409);
  expect((await send(first, "PUT", "accounts/1", { role: "owner" })).status).toBe(400);
  expect((await send(first, "DELETE", "accounts/one")).status).toBe(404);

  const second = await site.signIn("admin", "second");
  await send(first, "POST", "invitations", { email: "a@example.com", role: "admin" });
  await send(second, "POST", "invitations", { email: "b@example.com", role: "admin" });
  const answers = await Promise.all([
    send(first, "DELETE", "accounts/2"),
    send(second, "PUT", "accounts/1", { role: "author" }),
  ]);

  expect(answers.filter(({ status }) => status < 300)).toHaveLength(1);
  const survivor = answers[0].status === 204 ? first : second;
  expect((await send(survivor, "GET", "accounts")).data.filter(({ role }) => role === "admin")).toHaveLength(
    1,
  );
  expect((await send(survivor, "GET", "invitations")).data).toHaveLength(1);
});

test("only an admin changes rights and tokens, a change holds at once, and each is in the audit log", async () => {
  const site = await createTestSite();
  const [admin, author] = [await site.signIn("admin"), await site.signIn("author")];
  const publish = "api::article.article.publish";
  const setRights = (role: string, rights: object) => send(admin, "PUT", `roles/${role}`, { rights });
  const theirs = await site.http.create("/api/articles", { name: "Theirs" }, { status: "draft" });
  const own = await author.create("/api/articles", { name: "Own" }, { status: "draft" });
  const publishing = async () => [
    (await author.put(`/api/articles/${own}/publish`)).status,
    (await author.put(`/api/articles/${theirs}/publish`)).status,
  ];

  for (const caller of [author, site.http, site.anonymous])
    for (const [method, path, body] of [
      ["PUT", "roles/author", { rights: { [publish]: "all" } }],
      ["PUT", "accounts/2", { role: "admin" }],
      ["DELETE", "accounts/2"],
      ["POST", "invitations", { email: "a@example.com", role: "admin" }],
      ["POST", "tokens", { name: "Mine", type: "full-access" }],
      ...["accounts", "invitations", "tokens", "roles/author", "grantable/custom"].map((list) => [
        "GET",
        list,
      ]),
    ])
      expect((await send(caller, method, path, body)).status, `${method} ${path}`).toBe(403);
  expect((await setRights("admin", { [publish]: "none" })).status).toBe(403);
  for (const rights of [
    { "plugin::users-permissions.role.update": "all" },
    { "api::article.article.find": "own" },
    { [publish]: "yes" },
  ])
    expect((await setRights("author", { [publish]: "all", ...rights })).status).toBe(400);
  expect(await publishing()).toEqual([403, 403]);

  const offeredOnRecords = async (list: string) =>
    (await send(admin, "GET", list)).data
      .filter(({ key }) => /^api::(order|payment)\./.test(key))
      .map(({ key, levels }) => `${key.replace(/^.*?\./, "")}: ${levels}`);
  const possible = ["order.find", "order.findOne", "order.update", "payment.find", "payment.findOne"];
  for (const list of ["roles/author", "grantable/custom"])
    expect(await offeredOnRecords(list)).toEqual(possible.map((right) => `${right}: none,all`));
  for (const list of ["grantable/public", "grantable/member"])
    expect(await offeredOnRecords(list)).toEqual([]);

  await setRights("author", { [publish]: "own", "api::tag.tag.create": "none" });
  expect(await publishing()).toEqual([200, 403]);
  expect((await author.post("/api/tags", { name: "New" })).status).toBe(403);
  expect((await send(admin, "GET", "roles/author")).data).toContainEqual(
    expect.objectContaining({ key: publish, level: "own", byDefault: "none" }),
  );

  await admin.send("PUT", "/api/users-permissions/roles/1", { body: { permissions: {} } });
  const { token } = (
    await send(admin, "POST", "tokens", { name: "Front", type: "custom", allow: ["api::tag.tag.find"] })
  ).data;
  const front = callerWith(site.api, { Authorization: `Bearer ${token}` });
  expect([(await front.get("/api/tags")).status, (await front.get("/api/articles")).status]).toEqual([
    200, 403,
  ]);
  await send(admin, "DELETE", `tokens/${(await send(admin, "GET", "tokens")).data.at(-1).id}`);
  expect((await front.get("/api/tags")).status).toBe(401);
  expect((await audited(site)).slice(-4)).toEqual([
    "admin role.update author",
    "admin role.update Authenticated",
    "admin token.create Front",
    "admin token.revoke Front",
  ]);
});

test("a new password takes the current one and ends other sign-ins, and a mistyped sign-in logs no secret", async () => {
  const site = await createTestSite();
  const editor = await site.signIn("editor");
  const change = (currentPassword: string) =>
    send(editor, "PUT", "account/password", { currentPassword, password: "another long password" });

  expect((await send(editor, "PUT", "account", { name: "Desk", role: "admin" })).status).toBe(400);
  expect((await send(editor, "PUT", "account", { name: " Desk " })).body.user).toMatchObject({
    name: "Desk",
    role: "editor",
  });
  expect((await change("wrong")).error.details.errors).toMatchObject([{ path: ["currentPassword"] }]);
  const renewed = callerWith(site.api, {
    Cookie: (await change(PASSWORD)).headers.get("set-cookie").split(";")[0],
  });
  expect([
    (await send(editor, "GET", "session")).status,
    (await send(renewed, "GET", "session")).status,
  ]).toEqual([401, 200]);

  await send(site.anonymous, "POST", "session", {
    email: "another long password",
    password: "editor@example.com",
  });
  expect((await audited(site)).at(-1)).toBe("Anonymous staff.sign-in-failed an unknown account");
});
