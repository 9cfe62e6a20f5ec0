import { expect, test } from "vitest";
import { listStaff, sql } from "@/lib/cms";
import { grantToRole, USER_UID } from "@/lib/members";
import { collection, createTestSite, writeProject } from "@/lib/testing";
import { ask } from "@/lib/testing/graphql";
import { addMember, auth } from "@/lib/testing/members";

const LONG_AGO = "2001-02-03T04:05:06.000Z";
const FORGED = {
  id: 4711,
  createdAt: LONG_AGO,
  updatedAt: LONG_AGO,
  publishedAt: LONG_AGO,
  deleted_at: LONG_AGO,
  _deleted_at: LONG_AGO,
  createdBy: 4711,
  updatedBy: 4711,
  _created_by: "staff:4711",
  _revision: 4711,
};

test("no role sets a document's owner, number or times through a body", async () => {
  const site = await createTestSite();
  const { ctx } = site;
  await grantToRole(ctx, "authenticated", ["api::article.article.create", "api::article.article.update"]);
  const staff = await Promise.all(["admin", "editor", "author"].map((role) => site.signIn(role)));
  const callers = [...staff, site.http, (await addMember(site, "reader")).http];
  const draft = { status: "draft" };

  for (const [index, caller] of callers.entries()) {
    const own = await caller.create("/api/articles", { name: `Own ${index}` }, index < 4 ? draft : {});
    for (const [key, value] of Object.entries(FORGED)) {
      const data = { name: `${key} ${index}`, [key]: value };
      const query = index < 4 ? draft : {};
      const answers = [
        await caller.post("/api/articles", data, query),
        await caller.put(`/api/articles/${own}`, data, query),
      ];
      for (const { status } of answers) expect([200, 201, 400], key).toContain(status);
    }
  }
  for (const [key, value] of Object.entries(FORGED)) {
    const data = { name: `${key} by GraphQL`, [key]: value };
    await ask(site.http, "mutation ($data: ArticleInput!) { createArticle(data: $data) { name } }", { data });
    const body = new FormData();
    body.set("files", new File(["text"], "a.txt"));
    body.set("fileInfo", JSON.stringify({ [key]: value }));
    await site.http.send("POST", "/api/upload", { body });
  }

  const rows = [
    ...(await ctx.db.all<object>(sql`select * from articles`)),
    ...(await ctx.db.all<object>(sql`select * from masthead_files`)),
  ];
  expect(rows.length).toBeGreaterThanOrEqual(callers.length);
  const forgeries: unknown[] = Object.values(FORGED);
  expect(rows.flatMap(Object.entries).filter(([, value]) => forgeries.includes(value))).toEqual([]);
});

test("no role raises its own rights through a body", async () => {
  const site = await createTestSite({ settings: { MEMBER_EMAIL_CONFIRMATION: "on" } });
  const { ctx } = site;
  await grantToRole(ctx, "authenticated", ["plugin::users-permissions.user.update"]);
  const reader = await addMember(site, "reader");
  const edit = (body: object) => reader.http.send("PUT", `/api/users/${reader.id}`, { body });
  for (const body of [{ role: 2 }, { blocked: true }, { provider: "google" }, { email: "other@example.com" }])
    expect((await edit(body)).status, JSON.stringify(body)).toBe(403);
  expect((await edit({ email: "Reader@example.com", createdAt: LONG_AGO })).body.createdAt).not.toBe(
    LONG_AGO,
  );

  const account = { username: "newcomer", email: "new@example.com", password: "a long test password" };
  for (const extra of [{ role: 2 }, { confirmed: true }, { createdAt: LONG_AGO }])
    expect((await auth(site, "local/register", { ...account, ...extra })).status).toBe(400);
  expect(await ctx.documents(USER_UID).count({})).toBe(1);

  const author = await site.signIn("author");
  for (const [path, body, status] of [
    ["account", { name: "author", role: "admin" }, 400],
    [
      "account/password",
      { currentPassword: account.password, password: "another long password", role: "admin" },
      400,
    ],
    ["accounts/1", { role: "admin" }, 403],
    ["roles/author", { rights: {} }, 403],
  ] as const)
    expect((await author.send("PUT", `/api/_staff/${path}`, { body })).status).toBe(status);
  expect(await listStaff(ctx)).toMatchObject([{ role: "author" }]);
});

test("a relation or file that is not writable is set by no body, and no restore rewinds it", async () => {
  const locked = { writable: false };
  const project = await writeProject(
    collection("ticket", {
      title: { type: "string" },
      plan: { ...locked, type: "relation", relation: "manyToOne", target: "api::tag.tag" },
      scan: { ...locked, type: "media" },
    }),
  );
  const site = await createTestSite({ project });
  const [free, gold] = [
    await site.http.create("/api/tags", { name: "Free" }),
    await site.http.create("/api/tags", { name: "Gold" }),
  ];
  const tickets = site.ctx.documents("api::ticket.ticket");
  const { documentId } = await tickets.create({ data: { title: "First", plan: gold } });
  await tickets.update(documentId, { data: { title: "Second", plan: free } });
  const path = `/api/tickets/${documentId}`;

  expect((await site.http.put(path, { plan: gold })).error.message).toContain("Invalid key plan");
  expect((await site.http.put(path, { scan: null })).error.message).toContain("Invalid key scan");
  const first = (await site.http.get(`${path}/versions`)).data.at(-1);
  expect((await site.http.send("POST", `${path}/versions/${first.id}/restore`)).status).toBe(200);
  expect((await site.http.get(path, { populate: "plan" })).data).toMatchObject({
    title: "First",
    plan: { name: "Free" },
  });
});
