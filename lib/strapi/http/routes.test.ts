import { expect, test, vi } from "vitest";
import { grantToRole } from "@/lib/members";
import { collection, createTestSite, writeProject, type Caller } from "@/lib/testing";
import { ORIGIN } from "@/lib/testing/caller";

const drafts = { options: { draftAndPublish: true } };
const attributes = {
  title: { type: "string", required: true },
  secret: { type: "string", private: true },
  tag: { type: "relation", relation: "oneToOne", target: "api::tag.tag" },
};
const model = {
  ...collection("note", attributes, drafts),
  ...collection("tag", { name: { type: "string" } }),
};

const open = async (files: Record<string, string | object>) =>
  createTestSite({ project: await writeProject(model, files), headless: true });

/** Routes whose handlers are written inline, by their paths under `/api/try`. */
function trying(handlers: Record<string, string>): Record<string, string> {
  const routes = Object.entries(handlers).map(
    ([path, code]) =>
      `{ method: "ALL", path: "/try/${path}", config: { auth: false }, handler: async (ctx) => { ${code} } }`,
  );
  return { "src/api/try/routes/try.js": `module.exports = { routes: [${routes}] };` };
}

test("a controller and a service that only call super answer as the native routes do", async () => {
  const passOn = (names: string[]) =>
    names.map((name) => `${name}(...args) { return super.${name}(...args); }`);
  const methods = passOn(["find", "findOne", "create", "update", "delete"]);
  const made = (factory: string) =>
    `module.exports = require("@strapi/strapi").factories.${factory}("api::note.note", () => ({ ${methods} }));`;

  async function transcript(files: Record<string, string>): Promise<unknown> {
    const site = await open(files);
    const { http, anonymous } = site;
    await grantToRole(site.ctx, "public", ["api::note.note.find", "api::note.note.findOne"]);
    const tag = await http.create("/api/tags", { name: "Closed" });
    const note = `/api/notes/${await http.create("/api/notes", { title: "A", secret: "s", tag })}`;
    const known = { "If-None-Match": (await http.get(note)).headers.get("etag") };
    const requests: ((caller: Caller) => ReturnType<Caller["get"]>)[] = [
      (caller) => caller.send("GET", note, { headers: known }),
      (caller) => caller.get("/api/notes", { populate: "*", pagination: { pageSize: 500 } }),
      (caller) => caller.get("/api/notes", { pagination: { start: 1, withCount: false } }),
      (caller) => caller.get("/api/notes", { status: "draft" }),
      (caller) => caller.get("/api/notes", { filters: { secret: "s" } }),
      (caller) => caller.get("/api/notes", { filters: { tag: { name: "Closed" } } }),
      (caller) =>
        caller.send("GET", note, { query: { populate: "tag" }, headers: { "Strapi-Response-Format": "v4" } }),
      (caller) => caller.get("/api/notes/nonesuch"),
      (caller) => caller.post("/api/notes", { title: "B" }, { status: "draft" }),
      (caller) => caller.post("/api/notes", {}),
      (caller) => caller.post("/api/notes", { title: "C", id: 4 }),
      (caller) => caller.send("PUT", note, { body: "{" }),
      (caller) => caller.send("PUT", note, { body: { data: {} }, headers: { "If-Match": '"9-x"' } }),
      (caller) => caller.put(note, { title: "D" }),
      (caller) => caller.delete(note),
      (caller) => caller.delete(note),
    ];
    const answers = [];
    for (const caller of [anonymous, http]) {
      for (const request of requests) {
        const { status, body, error, headers } = await request(caller);
        answers.push([status, error ? [error.name, error.details] : body, headers.get("etag")?.slice(0, 3)]);
      }
    }
    return JSON.parse(JSON.stringify(answers).replace(/"([a-z0-9]{24}|\d{4}-[^"]+Z)"/g, '"varies"'));
  }

  const custom = {
    "src/api/note/controllers/note.js": made("createCoreController"),
    "src/api/note/services/note.js": made("createCoreService"),
  };
  expect(await transcript(custom)).toEqual(await transcript({}));
});

test("the context is Koa's, with Strapi's helpers", async () => {
  const { anonymous, api } = await open(
    trying({
      "echo/:name":
        "return { name: ctx.params.name, query: ctx.query, body: ctx.request.body, raw: ctx.request.body?.[Symbol.for('unparsedBody')] };",
      file: "const { size, filepath } = ctx.request.files.doc; return [ctx.request.body, size, require('fs').readFileSync(filepath, 'utf8')];",
      refuse: "return ctx.badRequest('No name.', { field: 'name' });",
      throw: "ctx.throw(409, 'Taken.');",
      crash: "throw new Error('a secret');",
      silent: "",
      away: "ctx.cookies.set('a', '1'); ctx.cookies.set('b', '2'); ctx.status = 301; ctx.redirect('/elsewhere');",
      download: "ctx.attachment('list.csv'); ctx.body = require('stream').Readable.from(['a,', 'b']);",
      raw: "ctx.respond = false; ctx.res.writeHead(202, { 'X-Raw': 'yes' }); ctx.res.write('a'); setTimeout(() => ctx.res.end('b'));",
    }),
  );
  const echo = await anonymous.send("POST", "/api/try/echo/a%20b?x[y]=1", {
    body: '{ "a": 1 }',
    headers: { Authorization: "Bearer not-ours" },
  });
  expect(echo.body).toEqual({ name: "a b", query: { x: { y: "1" } }, body: { a: 1 }, raw: '{ "a": 1 }' });

  const form = new FormData();
  form.append("note", "hello");
  form.append("doc", new Blob(["text"]), "doc.txt");
  expect((await anonymous.send("POST", "/api/try/file", { body: form })).body).toEqual([
    { note: "hello" },
    4,
    "text",
  ]);

  const errorOf = async (path: string) => (await anonymous.get(`/api/try/${path}`)).error;
  expect(await errorOf("refuse")).toEqual({
    status: 400,
    name: "BadRequestError",
    message: "No name.",
    details: { field: "name" },
  });
  expect(await errorOf("throw")).toMatchObject({ status: 409, name: "ConflictError", message: "Taken." });
  expect(await errorOf("silent")).toMatchObject({ status: 404, name: "NotFoundError" });
  expect(await errorOf("echo/%E0")).toMatchObject({ status: 400 });
  const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
  expect(await errorOf("crash")).toMatchObject({ status: 500, message: "Internal Server Error" });
  logged.mockRestore();

  const away = await api.fetch(new Request(`${ORIGIN}/api/try/away`));
  expect([away.status, away.headers.get("location"), away.headers.getSetCookie().length]).toEqual([
    301,
    "/elsewhere",
    2,
  ]);
  const download = await anonymous.get("/api/try/download");
  expect([download.body, download.headers.get("content-type")]).toEqual(["a,b", "text/csv; charset=utf-8"]);
  const raw = await anonymous.get("/api/try/raw");
  expect([raw.status, raw.headers.get("x-raw"), raw.body]).toEqual([202, "yes", "ab"]);
});

test("a policy guards every address of its action, and leaves the studio alone", async () => {
  const site = await open({
    "config/api.js": "module.exports = { rest: { prefix: '/v1' } };",
    "config/middlewares.js": "module.exports = ['global::populate'];",
    "src/middlewares/populate.js": `module.exports = () => async (ctx, next) => {
      if (ctx.path.includes("notes")) ctx.query.populate = { tag: { populate: {} } };
      if (ctx.query.preview === "open sesame") ctx.query.status = "draft";
      await next();
    };`,
    "src/api/note/routes/note.js": `module.exports = require("@strapi/strapi").factories.createCoreRouter("api::note.note", {
      config: { find: { auth: false }, delete: { policies: [() => false] } },
    });`,
  });
  const { http, anonymous, api } = site;
  const id = await http.create("/v1/notes", {
    title: "A",
    tag: await http.create("/v1/tags", { name: "T" }),
  });
  await http.put(`/v1/notes/${id}`, { title: "Draft" }, { status: "draft" });
  expect([api.answers("/v1/notes"), api.answers("/v2/notes")]).toEqual([true, false]);
  expect((await anonymous.get("/v1/notes")).data).toMatchObject([{ title: "A", tag: { name: "T" } }]);
  expect((await anonymous.get("/v1/notes", { status: "draft" })).status).toBe(403);
  expect((await anonymous.get("/v1/notes", { preview: "open sesame" })).data).toMatchObject([
    { title: "Draft" },
  ]);
  expect((await anonymous.get(`/v1/notes/${id}`)).status).toBe(403);
  expect((await anonymous.get("/v1/notes/bin")).status).toBe(403);

  for (const path of [
    `/v1/notes/${id}`,
    `/api/notes/${id}`,
    `/api/notes/${id}/`,
    `/api/%6eotes/${id}`,
    "/v1/notes/bin/empty",
  ])
    expect([path, (await http.delete(path)).error?.name]).toEqual([path, "PolicyError"]);
  expect((await http.put(`/api/notes/${id}/soft-delete`)).status).toBe(403);
  const forged = { headers: { Cookie: "masthead_session=forged" } };
  expect((await http.send("DELETE", `/api/notes/${id}`, forged)).status).toBe(403);

  const form = new FormData();
  form.append("files", new Blob(['{ "a": 1 }']), "data.json");
  const [{ url }] = (await http.send("POST", "/v1/upload", { body: form })).body;
  expect(await (await api.fetch(new Request(ORIGIN + url))).text()).toBe('{ "a": 1 }');

  const editor = await site.signIn("editor");
  expect((await editor.get(`/api/notes/${id}`)).data).not.toHaveProperty("tag");
  expect((await editor.delete(`/api/notes/${id}`)).status).toBe(204);
});

test("a form passes through a project whole, and one that is refused half read harms nothing", async () => {
  const { http } = await open({
    "src/extensions/upload/strapi-server.js": `module.exports = (plugin) => {
      const { upload } = plugin.controllers["content-api"];
      plugin.controllers["content-api"].upload = (ctx) => {
        ctx.request.files.files.originalFilename += ".bin";
        return upload(ctx);
      };
      return plugin;
    };`,
  });
  function upload(path: string, fileInfo: string) {
    const body = new FormData();
    body.append("fileInfo", fileInfo);
    body.append("files", new Blob([Buffer.alloc(2_000_000)]), "Été; 1");
    return http.send("POST", path, { body });
  }
  // Vitest fails on an unhandled rejection, which is how these two would end a server on Node 24.
  expect((await upload("/api/upload?id=404", "{}")).status).toBe(404);
  expect((await upload("/api/upload", " ".repeat(500_000))).status).toBe(413);
  expect((await upload("/api/upload", '{ "caption": "Thé" }')).body).toMatchObject([
    { name: "Été; 1.bin", caption: "Thé", size: 2000 },
  ]);
});

test("any origin may call with a token, and none with the staff cookie", async () => {
  const site = await createTestSite();
  const Origin = "https://front.example";
  const asking = { Origin, "Access-Control-Request-Method": "PUT" };
  const preflight = await site.anonymous.send("OPTIONS", "/api/articles/x", { headers: asking });
  expect([preflight.status, preflight.headers.get("access-control-allow-origin")]).toEqual([204, Origin]);
  expect(preflight.headers.get("access-control-allow-headers")).toContain("Authorization");

  const drafts = { query: { status: "draft" }, headers: { Origin } };
  const byToken = await site.http.send("GET", "/api/articles", drafts);
  expect([byToken.status, byToken.headers.get("access-control-allow-origin")]).toEqual([200, Origin]);
  const admin = await site.signIn("admin");
  expect((await admin.send("GET", "/api/articles", drafts)).status).toBe(403);
  const session = await admin.send("GET", "/api/_staff/session", { headers: { Origin } });
  expect(session.headers.get("access-control-allow-origin")).toBeNull();
  const encoded = await admin.send("GET", "/api/%5Fstaff/session", { headers: { Origin } });
  expect(encoded.status).toBe(401);
});
