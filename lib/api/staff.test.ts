import { describe, expect, test } from "vitest";
import { createApiToken, createStaffMember, issueSetupToken, resetStaffPassword, sql } from "@/lib/cms";
import { createTestSite } from "@/lib/testing";

const draft = { status: "draft" };
const account = { email: "editor@example.com", password: "a long test password" };
const signInWith = (caller, body, headers?) => caller.send("POST", "/api/_staff/session", { body, headers });

describe("signing in", () => {
  test("the setup link creates one admin, once, even if other staff came first", async () => {
    const { ctx, anonymous } = await createTestSite();
    await createStaffMember(ctx, { ...account, email: "early@example.com", role: "author" });
    const token = await issueSetupToken(ctx);
    const setUp = (body) =>
      anonymous.send("POST", "/api/_staff/setup", { body: { ...account, token, ...body } });

    expect((await setUp({ token: "guess" })).status).toBe(403);
    expect((await setUp({ password: "short" })).error.details.errors).toMatchObject([{ path: ["password"] }]);
    const both = await Promise.all([setUp({ role: "author" }), setUp({ email: "second@example.com" })]);

    expect(both.map(({ status }) => status).sort()).toEqual([200, 403]);
    expect(both.find(({ status }) => status === 200).body.user.role).toBe("admin");
    expect(await issueSetupToken(ctx)).toBeNull();
  });

  test("sets an HttpOnly cookie, and no secret is stored as it is", async () => {
    const { ctx, anonymous } = await createTestSite();
    await createStaffMember(ctx, { ...account, role: "editor" });
    const token = await createApiToken(ctx, { name: "Build", type: "read-only" });

    const cookie = (await signInWith(anonymous, { ...account, email: " Editor@Example.com" })).headers.get(
      "set-cookie",
    );

    expect(cookie).toMatch(/HttpOnly; SameSite=Lax/);
    const stored = JSON.stringify([
      await ctx.db.all(sql`select * from masthead_staff`),
      await ctx.db.all(sql`select * from masthead_sessions`),
      await ctx.db.all(sql`select * from masthead_tokens`),
    ]);
    for (const secret of [account.password, token, /=(\w+)/.exec(cookie)[1]])
      expect(stored).not.toContain(secret);
  });

  test("answers an unknown account like a wrong password, and limits guesses", async () => {
    const { ctx, anonymous, passDays } = await createTestSite();
    await createStaffMember(ctx, { ...account, role: "editor" });
    const unknown = await signInWith(anonymous, { ...account, email: "nobody@example.com" });

    const guesses = await Promise.all(
      Array.from({ length: 12 }, () => signInWith(anonymous, { ...account, password: "guess" })),
    );

    expect(guesses[0].body).toEqual(unknown.body);
    expect(guesses.filter(({ status }) => status === 429)).toHaveLength(2);
    expect(Number((await signInWith(anonymous, account)).headers.get("retry-after"))).toBeGreaterThan(0);
    passDays(1);
    expect((await signInWith(anonymous, account)).status).toBe(200);
  });

  test.each([
    ["signing out", (_site, editor) => editor.delete("/api/_staff/session")],
    [
      "a new password",
      (site) => resetStaffPassword(site.ctx, { ...account, password: "another long password" }),
    ],
    ["thirty days", (site) => site.passDays(31)],
  ])("ends with %s, and its cookie then reads only what is public", async (_cause, end) => {
    const site = await createTestSite();
    const editor = await site.signIn("editor");
    await end(site, editor);

    expect((await editor.post("/api/articles", { name: "Late" })).status).toBe(401);
    expect((await editor.get("/api/articles")).status).toBe(200);
  });

  test("a write from another site is refused", async () => {
    const { signIn, http, anonymous } = await createTestSite();
    const editor = await signIn("editor");
    const post = (headers) =>
      editor.send("POST", "/api/tags", { body: { data: { name: crypto.randomUUID() } }, headers });

    for (const headers of [
      { "Sec-Fetch-Site": "cross-site" },
      { "Sec-Fetch-Site": "same-site" },
      { Origin: "https://other.example" },
      { Origin: "null" },
    ]) {
      expect((await post(headers)).status).toBe(403);
      expect((await signInWith(anonymous, account, headers)).status).toBe(403);
    }
    expect((await http.get("/api/tags")).data).toEqual([]);
    expect((await post({ "Sec-Fetch-Site": "same-origin" })).status).toBe(201);
  });
});

describe("an author", () => {
  test("writes, bins and restores their own drafts, but neither publishes nor purges", async () => {
    const { signIn, http } = await createTestSite();
    const author = await signIn("author");
    expect((await author.post("/api/articles", { name: "Live" })).status).toBe(403);
    const id = await author.create("/api/articles", { name: "Mine" }, draft);
    const path = `/api/articles/${id}`;

    expect((await author.put(path, { content: "Text" }, draft)).status).toBe(200);
    expect((await author.put(path, {})).status).toBe(403);
    expect((await author.put(`${path}/publish`)).status).toBe(403);
    expect((await author.delete(path)).status).toBe(204);
    expect((await author.delete(`${path}/permanent-delete`)).status).toBe(403);
    expect((await author.delete("/api/articles/bin/empty")).status).toBe(403);
    expect((await author.put(`/api/articles/bin/${id}/recover`)).status).toBe(200);
    expect((await http.get("/api/articles")).data).toEqual([]);
  });

  test("cannot take their article off the site, nor put it back", async () => {
    const { signIn, http } = await createTestSite();
    const author = await signIn("author");
    const id = await author.create("/api/articles", { name: "Mine" }, draft);
    const path = `/api/articles/${id}`;
    await http.put(`${path}/publish`);

    const { editorial } = (await author.get(path, { ...draft, withEditorial: true })).data;
    expect(editorial.can).toMatchObject({ update: true, publish: false, bin: false, purge: false });
    expect((await author.delete(path)).status).toBe(403);
    expect((await author.put(`${path}/unpublish`)).status).toBe(403);
    await http.delete(path);
    expect((await author.put(`/api/articles/bin/${id}/recover`)).status).toBe(403);
  });

  test("neither sees nor touches another's draft, by any path", async () => {
    const { signIn, http } = await createTestSite();
    const author = await signIn("author");
    const tag = await author.create("/api/tags", { name: "Shared" });
    const id = await http.create("/api/articles", { name: "Secret", tags: [tag] }, draft);
    const binned = await http.create("/api/articles", { name: "Binned" }, draft);
    await http.delete(`/api/articles/${binned}`);
    const path = `/api/articles/${id}`;

    expect((await author.get("/api/articles", { ...draft, _q: "secret" })).data).toEqual([]);
    expect((await author.get("/api/articles/bin")).data).toEqual([]);
    expect((await author.get(`/api/tags/${tag}`, { ...draft, populate: "articles" })).data.articles).toEqual(
      [],
    );
    expect(
      (await author.get("/api/tags", { ...draft, filters: { articles: { name: "Secret" } } })).data,
    ).toEqual([]);
    const attempts = [
      await author.put(path, { name: "Taken" }, draft),
      await author.delete(path),
      await author.get(`${path}/versions`),
      await author.put(`/api/articles/bin/${binned}/recover`),
      await author.post("/api/tags", { name: "Sneaked", articles: [id] }),
      await author.put(`/api/tags/${tag}`, { name: "Renamed" }),
    ];
    expect(attempts.map(({ status }) => status)).toEqual(attempts.map(() => 403));
  });
});

test("anonymous callers read what is published and nothing else; a read-only token only reads", async () => {
  const { anonymous, http, ctx } = await createTestSite();
  const tag = await http.create("/api/tags", { name: "Tag" });
  const path = `/api/articles/${await http.create("/api/articles", { name: "Live", tags: [tag] })}`;
  await http.put(path, { name: "Unreleased" }, draft);
  const headers = {
    Authorization: `Bearer ${await createApiToken(ctx, { name: "Build", type: "read-only" })}`,
  };

  const throughTag = await anonymous.get(`/api/tags/${tag}`, { ...draft, populate: "articles" });
  expect(throughTag.data.articles).toMatchObject([{ name: "Live" }]);
  for (const url of [
    `${path}?status=draft`,
    `${path}?withEditorial=true`,
    "/api/articles?publicationFilter=modified",
    "/api/upload/files",
  ]) {
    expect((await anonymous.get(url)).status, url).toBe(403);
    expect((await anonymous.send("GET", url, { headers })).status, url).toBe(200);
  }
  for (const [method, url] of [
    ["GET", "/api/articles/bin"],
    ["GET", `${path}/versions`],
    ["POST", "/api/articles"],
    ["PUT", path],
    ["DELETE", path],
    ["POST", "/api/upload"],
  ]) {
    expect((await anonymous.send(method, url)).status, url).toBe(403);
    expect((await anonymous.send(method, url, { headers })).status, url).toBe(403);
  }
});
