import { expect, test } from "vitest";
import { collection, createTestSite, writeProject, type Caller, type TestSite } from "@/lib/testing";
import { DRAFT, string, withDrafts } from "@/lib/testing/evolving-site";
import { ask, askV4 } from "@/lib/testing/graphql";
import { connectAssistant } from "@/lib/testing/mcp";
import { takeMail } from "@/lib/testing/members";
import { importPath } from "@/lib/transfer";
import { post, writeBlog } from "@/lib/transfer/blog-fixtures";

function requireReview(caller: Caller, route: string, required = true) {
  return caller.send("PUT", `/api/_staff/reviewed-types/${route}`, { body: { required } });
}

function reviewOf(path: string): string {
  return path.replace("/api/", "/api/_staff/reviews/");
}

function act(caller: Caller, path: string, body: object, headers = {}) {
  return caller.send("POST", reviewOf(path), { body, headers });
}

async function approve(caller: Caller, path: string): Promise<void> {
  for (const move of ["submit", "approve"]) expect((await act(caller, path, { move })).status).toBe(200);
}

async function mailedTo(site: TestSite): Promise<string[]> {
  return (await takeMail(site)).map((mail) => /^To: (\w+)@/m.exec(mail)?.[1] ?? "").sort();
}

test("each move is a right, and tells whoever is next", async () => {
  const site = await createTestSite();
  const { anonymous, http } = site;
  const [author, editor, admin] = [
    await site.signIn("author"),
    await site.signIn("editor"),
    await site.signIn("admin"),
  ];
  const path = `/api/articles/${await author.create("/api/articles", { name: "Tides" }, DRAFT)}`;
  expect((await author.get(reviewOf(path))).data).toBeNull();
  expect((await act(author, path, { move: "submit" })).status).toBe(400);
  expect((await requireReview(editor, "articles")).status).toBe(403);
  expect((await requireReview(admin, "tags")).status).toBe(400);
  await requireReview(admin, "articles");

  const { moves, people } = (await author.get(reviewOf(path))).data;
  expect(moves).toEqual(["submit"]);
  const [authorId, editorId] = people.map(({ id }: { id: number }) => id);
  expect((await act(editor, path, { move: "approve" })).status).toBe(409);
  expect((await act(author, path, { move: "submit", assignee: authorId })).status).toBe(400);
  await act(author, path, { move: "submit", assignee: editorId, comment: "Ready?" });
  const [mail, ...others] = await takeMail(site);
  expect([mail, others]).toEqual([
    expect.stringMatching(/To: editor@[^]*Ready\?[^]*\/admin\/review\/articles/),
    [],
  ]);
  expect((await editor.get("/api/_staff/reviews", { mine: true })).data).toMatchObject([
    { document: { title: "Tides" }, stage: "in-review", assignee: "editor", submitter: "author" },
  ]);

  for (const move of ["approve", "send-back"]) expect((await act(author, path, { move })).status).toBe(403);
  expect((await act(editor, path, { move: "send-back", comment: "Shorter." })).data.assignee).toBe(authorId);
  expect(await mailedTo(site)).toEqual(["author"]);
  await act(author, path, { move: "submit" });
  expect(await mailedTo(site)).toEqual(["admin", "editor"]);

  await author.put(path, { content: "Changed while the editor was reading." }, DRAFT);
  expect((await act(editor, path, { move: "approve" }, { "If-Match": '"1"' })).status).toBe(412);
  const { notes } = (await act(editor, path, { move: "approve" }, { "If-Match": '"2"' })).data;
  expect(notes.map(({ event }: { event: string }) => event)).toEqual([
    "approve",
    "submit",
    "send-back",
    "submit",
  ]);
  expect(await mailedTo(site)).toEqual(["admin", "author"]);
  expect((await author.put(`${path}/publish`)).status).toBe(403);
  expect((await admin.put(`${path}/publish`)).status).toBe(200);
  expect((await editor.get("/api/_staff/reviews")).data).toEqual([]);

  const anothers = `/api/articles/${await http.create("/api/articles", { name: "Another's" }, DRAFT)}`;
  await act(http, anothers, { move: "submit" });
  expect((await author.get("/api/_staff/reviews")).data).toEqual([]);
  const closed = [
    await author.get(reviewOf(anothers)),
    await anonymous.get(reviewOf(path)),
    await anonymous.get("/api/_staff/reviews"),
  ];
  expect(closed.map(({ status }) => status)).toEqual([403, 403, 403]);
});

test("nothing goes live around a review, and an edit after approval needs approval again", async () => {
  const site = await createTestSite();
  const { http, anonymous, ctx } = site;
  const category = await http.create("/api/categories", { name: "Sea" });
  await requireReview(http, "articles");
  const id = await http.create("/api/articles", { name: "Tides", content: "Approved" }, DRAFT);
  const path = `/api/articles/${id}`;
  const stage = async () => (await http.get(reviewOf(path))).data.stage;

  const early = [await http.post("/api/articles", { name: "At once" }), await http.put(`${path}/publish`)];
  expect(early.map(({ error }) => [error.status, error.details.review])).toEqual([
    [409, "draft"],
    [409, "draft"],
  ]);
  await expect(ctx.documents("api::article.article").publish(id)).rejects.toThrow("needs approval");
  const report = await importPath(ctx, await writeBlog({ "2020-01-02-a.md": post("title: A") }));
  expect(report).toMatchObject({ created: [{ status: "draft" }], notes: [{ topic: "draft" }] });
  expect((await anonymous.get("/api/articles")).data).toEqual([]);

  await approve(http, path);
  expect((await http.put(path, { content: "Slipped in" })).status).toBe(409);
  await http.put(path, { content: "Approved" }, DRAFT);
  expect((await http.put(path, { content: "Approved", date: null })).status).toBe(200);
  expect((await http.put(`/api/categories/${category}`, { articles: [id] })).status).toBe(409);

  const [first] = (await http.get(`${path}/versions`)).data;
  const edits = [
    () => http.put(path, { content: "Edited" }, DRAFT),
    () => http.send("POST", `${path}/versions/${first.id}/restore`),
    () => http.put(path, { category }, DRAFT),
    () => http.put(`${path}/discard-draft`),
  ];
  for (const edit of edits) {
    expect([await stage(), (await edit()).status, await stage()]).toEqual(["approved", 200, "draft"]);
    expect((await http.put(`${path}/publish`)).status).toBe(409);
    await approve(http, path);
  }
  expect((await anonymous.get(path, { populate: "category" })).data).toMatchObject({
    content: "Approved",
    category: null,
  });

  await http.delete(path);
  await http.put(`/api/articles/bin/${id}/recover`, { content: "Through the bin" });
  expect([(await anonymous.get(path)).status, await stage()]).toEqual([404, "draft"]);
  await approve(http, path);
  await http.put(`/api/categories/${category}`, { articles: [id] });
  expect(await stage()).toBe("draft");

  await approve(http, path);
  await requireReview(http, "articles", false);
  await requireReview(http, "articles");
  expect(await stage()).toBe("draft");
});

test("Strapi 3's and 4's routes wait for a review too", async () => {
  const { http, anonymous } = await createTestSite();
  const live = (await http.post("/api/articles", { name: "Live" })).data.id;
  await requireReview(http, "articles");
  const { id, documentId } = (await http.post("/api/articles", { name: "Tides" }, DRAFT)).data;
  const now = new Date().toISOString();
  const mutate = async (call: string) =>
    (await askV4(http, `mutation { ${call} { data { id } } }`)).body.errors?.[0];
  const v3 = async (method: string, path: string, body: object) =>
    (await http.send(method, `/v3/articles${path}`, { body })).body;

  expect([
    (await http.post("/v4/api/articles", { name: "New" })).error,
    (await http.put(`/v4/api/articles/${id}`, { publishedAt: now })).error,
    (await http.put(`/v4/api/articles/${live}`, { name: "Slipped in" })).error,
    await v3("POST", "", { name: "New" }),
    await v3("PUT", `/${id}`, { published_at: now }),
    await v3("PUT", `/${live}`, { name: "Slipped in" }),
    await mutate(`createArticle(data: { name: "New", publishedAt: "${now}" })`),
    await mutate(`updateArticle(id: ${id}, data: { publishedAt: "${now}" })`),
    await mutate(`updateArticle(id: ${live}, data: { name: "Slipped in" })`),
  ]).toMatchObject(Array(9).fill({ message: expect.stringContaining("needs approval") }));
  expect((await anonymous.get("/api/articles")).data).toMatchObject([{ name: "Live" }]);

  await approve(http, `/api/articles/${documentId}`);
  expect((await http.put(`/v4/api/articles/${id}`, { publishedAt: now })).status).toBe(200);
});

test("GraphQL and MCP wait for a review too, and history names them", async () => {
  const site = await createTestSite();
  const { http, anonymous } = site;
  await requireReview(http, "articles");
  const documentId = await http.create("/api/articles", { name: "Tides" }, DRAFT);
  const path = `/api/articles/${documentId}`;
  const assistant = await connectAssistant(site);
  const mutate = async (call: string) => (await ask(http, `mutation { ${call} { name } }`)).body.errors?.[0];
  const tool = (name: string, args: object) => assistant.call(name, { uid: "articles", ...args });
  const [id, status] = [`documentId: "${documentId}"`, "published"];

  const refusals = [
    await mutate('createArticle(data: { name: "New" })'),
    await mutate(`publishArticle(${id})`),
    await tool("create_entry", { data: { name: "New" }, status }),
    await tool("publish_entry", { documentId }),
  ];
  await approve(http, path);
  refusals.push(
    await mutate(`updateArticle(${id}, data: { content: "Slipped in" })`),
    await tool("update_entry", { documentId, data: { content: "Slipped in" }, status }),
  );
  expect(refusals).toMatchObject(Array(6).fill({ message: expect.stringContaining("needs approval") }));
  expect((await anonymous.get("/api/articles")).data).toEqual([]);

  await tool("update_entry", { documentId, data: { content: "Drafted" } });
  await approve(http, path);
  await mutate(`publishArticle(${id})`);
  expect((await http.get(`${path}/versions`)).data).toMatchObject([
    { via: "graphql", published: true },
    { via: "mcp", published: false },
    { via: "rest" },
  ]);
});

test("a project's hooks may stamp an approved document as it goes live, but a caller may not", async () => {
  const project = await writeProject(collection("note", { title: string, stamp: string }, withDrafts), {
    "src/index.js": `module.exports = { register({ strapi }) {
      strapi.documents.use((context, next) => {
        if (context.action === "publish") context.params.data = { ...context.params.data, stamp: "live" };
        return next();
      });
    } };`,
  });
  const { http } = await createTestSite({ project, headless: true });
  await requireReview(http, "notes");
  const path = `/api/notes/${await http.create("/api/notes", { title: "Approved" }, DRAFT)}`;
  expect((await http.put(`${path}/publish`)).status).toBe(409);
  await approve(http, path);
  const { data } = await http.put(`${path}/publish`, undefined, { data: { title: "Slipped in" } });
  expect(data).toMatchObject({ title: "Approved", stamp: "live" });
});

test("a file cannot change what was approved or is live", async () => {
  const site = await createTestSite();
  const { http } = site;
  const admin = await site.signIn("admin");
  await requireReview(admin, "articles");
  function send(name: string, value: string | File, query = {}) {
    const body = new FormData();
    body.set(name, value);
    return http.send("POST", "/api/upload", { body, query });
  }
  const [{ id, url }] = (await send("files", new File(["Rain"], "forecast.txt"))).body;
  const replace = () => send("files", new File(["Sun"], "forecast.txt"), { id });
  const path = `/api/articles/${await http.create("/api/articles", { name: "Today", content: `[See](${url})` }, DRAFT)}`;

  await approve(admin, path);
  expect((await replace()).status).toBe(200);
  expect((await admin.get(reviewOf(path))).data.stage).toBe("draft");

  await approve(admin, path);
  await admin.put(`${path}/publish`);
  expect((await replace()).error).toMatchObject({
    status: 409,
    message: expect.stringMatching(/“Today”.* need approval/),
  });
  expect((await send("fileInfo", JSON.stringify({ caption: "New" }), { id })).status).toBe(409);
  expect((await send("fileInfo", JSON.stringify({ name: "Weather" }), { id })).status).toBe(200);
  await admin.put(`${path}/unpublish`);
  expect((await replace()).status).toBe(200);
});
