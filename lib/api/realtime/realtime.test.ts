import { once } from "node:events";
import { connect as connectTcp } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { createApiToken, revokeApiToken } from "@/lib/cms";
import { collection, createTestSite, writeProject } from "@/lib/testing";
import { serveRealtime } from "@/lib/testing/realtime";

const DRAFT = { status: "draft" };
const ARTICLE = "api::article.article";

test("each listener hears an article's life as far as REST would show it, until its token is revoked", async () => {
  const site = await createTestSite();
  const { http, ctx } = site;
  const { listen, settle, url } = await serveRealtime(site);
  const token = await createApiToken(ctx, { name: "Preview", type: "read-only" });
  const member = { username: "reader", email: "reader@example.com", password: "a long password" };
  const { jwt } = (await site.anonymous.send("POST", "/api/auth/local/register", { body: member })).body;
  const cookie = (await site.signIn("author")).credentials.Cookie;
  const [visitor, signedOut, reader, program, author, foreignPage] = await Promise.all([
    listen({ transports: ["polling"] }),
    listen({ extraHeaders: { cookie: "masthead_session=expired" } }),
    listen({ auth: { strategy: "jwt", token: jwt } }),
    listen({ auth: { strategy: "api-token", token } }),
    listen({ extraHeaders: { cookie } }),
    listen({
      extraHeaders: {
        cookie: (await site.signIn("admin")).credentials.Cookie,
        origin: "https://other.example",
      },
    }),
  ]);
  await expect(listen({ auth: { token: "wrong" } })).rejects.toThrow("invalid credentials");
  expect((await fetch(`${url}/socket.io/`)).status).toBe(400);

  const overHttps = await listen({ extraHeaders: { cookie: `__Host-${cookie}` } });
  expect(site.api.realtime.io.sockets.sockets.get(String(overHttps.socket.id))?.data.kind).toBe("staff");

  // A script tag on another page names no origin.
  const script = await listen({ query: { j: "0" }, extraHeaders: { cookie } });
  expect(site.api.realtime.io.sockets.sockets.get(String(script.socket.id))?.data.kind).toBe("anonymous");

  const path = `/api/articles/${await http.create("/api/articles", { name: "Draft" }, DRAFT)}`;
  const steps = [
    () => http.delete(path),
    () => http.put(`${path.replace("articles", "articles/bin")}/recover`),
    () => http.put(path, { name: "Live" }),
    () => http.put(path, { name: "Secret" }, DRAFT),
    () => http.delete(path),
    () => http.put(`${path.replace("articles", "articles/bin")}/recover`),
    () => http.put(`${path}/unpublish`),
    () =>
      ctx
        .transaction((tx) =>
          tx
            .documents(ARTICLE)
            .create({ data: { name: "Undone" } })
            .then(() => Promise.reject()),
        )
        .catch(() => undefined),
  ];
  for (const step of steps) await settle().then(step);
  await settle();

  const told = ({ heard }) =>
    heard.map(([event, { name = "" }]) => `${event} ${name}`.trim().slice("article:".length));
  for (const listener of [visitor, signedOut, reader, author, foreignPage])
    expect(told(listener)).toEqual(["update Live", "publish Live", "delete", "restore Live", "unpublish"]);
  expect(told(program)).toEqual([
    ...["create Draft", "delete", "restore Draft", "update Live", "publish Live", "update Secret"],
    ...["delete", "restore Live", "unpublish Secret"],
  ]);
  expect(visitor.heard[2][1]).toEqual({ id: expect.any(Number), documentId: path.split("/").at(-1) });

  program.heard.length = 0;
  await revokeApiToken(ctx, "Preview");
  await http.post("/api/tags", { name: "After" });
  await vi.waitUntil(() => program.socket.disconnected, 10_000);
  expect(program.heard).toEqual([]);

  await http.send("PUT", "/api/users/1", { body: { blocked: true } });
  await site.api.realtime.review();
  await vi.waitUntil(() => reader.socket.disconnected, 10_000);
});

test("following a document narrows the stream, and what a client sends or leaves unread is limited", async () => {
  const site = await createTestSite();
  const { http } = site;
  const { listen, settle, url } = await serveRealtime(site);
  const [one, other] = [
    await http.create("/api/articles", { name: "One" }),
    await http.create("/api/articles", { name: "Other" }),
  ];
  const draft = await http.create("/api/articles", { name: "Draft" }, DRAFT);
  const { socket, heard } = await listen();
  const follow = (id, event = "subscribe-entity") => socket.emitWithAck(event, { uid: ARTICLE, id });
  async function editBoth() {
    heard.length = 0;
    for (const id of [one, other]) await http.put(`/api/articles/${id}`, {});
    await settle();
    return heard.filter(([event]) => event === "article:update").map(([, { name }]) => name);
  }

  expect(await follow(draft)).toEqual(await follow("unknown"));
  expect(await follow({})).toMatchObject({ success: false });
  const { id } = (await http.get(`/api/articles/${one}`)).data;
  for (const key of [id, one]) expect(await follow(key)).toMatchObject({ success: true });
  expect(await editBoth()).toEqual(["One"]);
  for (const key of [id, one]) await follow(key, "unsubscribe-entity");
  expect(await editBoth()).toEqual(["One", "Other"]);

  const answers = await Promise.all(Array.from({ length: 201 }, () => follow(one, "unsubscribe-entity")));
  expect(answers.map(({ error }) => error)).toContain("A connection may send 100 events in 10 seconds.");
  socket.close();

  const eager = (await listen()).socket;
  for (let count = 0; count < 20; count++) eager.io.engine.send("0/_studio,");
  await vi.waitUntil(() => eager.disconnected, 10_000);

  // A client that opens its line, and then reads no more.
  const { io } = site.api.realtime;
  const line = connectTcp(Number(new URL(url).port), "127.0.0.1");
  onTestFinished(() => void line.destroy());
  const upgrade = [
    "Host: x",
    "Connection: Upgrade",
    "Upgrade: websocket",
    "Sec-WebSocket-Version: 13",
    `Sec-WebSocket-Key: ${btoa("0123456789abcdef")}`,
  ];
  line.write(`GET /socket.io/?EIO=4&transport=websocket HTTP/1.1\r\n${upgrade.join("\r\n")}\r\n\r\n`);
  const [connection] = await once(io.engine, "connection");
  let megabytes = 0;
  for (; connection.readyState === "open" && megabytes < 100; megabytes++) {
    connection.send("x".repeat(2 ** 20));
    await new Promise(setImmediate);
  }
  expect(megabytes).toBeLessThan(20);
  expect(connection.readyState).not.toBe("open");
});

test("a project chooses the types, hears its own events, has strapi.$io, and its policies hold", async () => {
  const project = await writeProject(
    collection("note", {
      text: { type: "string" },
      pin: { type: "string" },
      tag: { type: "relation", relation: "manyToOne", target: "api::tag.tag" },
    }),
    collection("memo", { text: { type: "string" } }),
    {
      "src/api/memo/routes/memo.js": `module.exports = require("@strapi/strapi").factories.createCoreRouter(
        "api::memo.memo", { config: { find: { policies: [() => false] } } });`,
      "config/plugins.js": `module.exports = { io: { config: {
        contentTypes: [{ uid: "api::note.note", actions: ["create"], populate: true }, "api::memo.memo"],
        sensitiveFields: ["PIN"],
        events: [
          { name: "connection", handler: ({ io }, socket) => io.joinRoom(socket.id, "lobby") },
          { name: "fail", handler: () => { throw new Error("Broken"); } },
          { name: "ask", async handler({ strapi }, socket, question, answer) {
            await strapi.$io.raw({ event: "asked", data: { question, apiKey: "k" }, rooms: ["Public"] });
            await strapi.$io.emit({ event: "read", schema: strapi.contentType("api::note.note"), data: { text: "t" } });
            answer([await strapi.documents("api::note.note").count(), await strapi.$io.getSocketsInRoom("lobby")]);
          } },
        ],
      } } };`,
    },
  );
  const site = await createTestSite({ project });
  const { http } = site;
  const { listen, settle } = await serveRealtime(site);
  const token = await createApiToken(site.ctx, { name: "Reader", type: "read-only" });
  const [visitor, program] = [await listen(), await listen({ auth: { token } })];

  const tag = await http.create("/api/tags", { name: "Tag" });
  await http.put(`/api/notes/${await http.create("/api/notes", { text: "Hi", pin: "1234", tag })}`, {});
  await http.create("/api/memos", { text: "Behind a policy" });
  await settle();
  expect(program.heard).toMatchObject([["note:create", { text: "Hi", tag: { name: "Tag" } }]]);
  expect(program.heard[0][1]).not.toHaveProperty("pin");

  const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
  visitor.socket.emit("fail");
  const lobby = [visitor, program].map(({ socket }) => ({ id: socket.id, user: null }));
  expect(await visitor.socket.emitWithAck("ask", "Why?")).toEqual([1, lobby]);
  await settle();
  expect(visitor.heard).toEqual([["asked", { question: "Why?" }]]);
  expect(program.heard.slice(1)).toEqual([["note:read", { text: "t" }]]);
  expect(logged).toHaveBeenCalledOnce();
});

test("what a project's code sends, writes or refuses gives nothing away, and stops nobody's stream", async () => {
  const text = { text: { type: "string" } };
  const project = await writeProject(collection("note", text), collection("visit", text), {
    "config/plugins.js": `module.exports = { io: { config: { contentTypes: ["api::note.note", "api::visit.visit"] } } };`,
    "config/middlewares.js": `module.exports = ["global::guard"];`,
    "src/middlewares/guard.js": `module.exports = (_config, { strapi }) => async (ctx, next) => {
      if (ctx.method !== "GET") return next();
      await strapi.documents("api::visit.visit").create({ data: { text: ctx.path } });
      return ctx.path === "/api/notes" && !ctx.get("authorization") ? ctx.unauthorized() : next();
    };`,
    "src/api/note/content-types/note/lifecycles.js": `module.exports = { async afterCreate({ result }) {
      const schema = strapi.contentType("api::article.article");
      const articles = [
        { name: "Draft", publishedAt: null },
        { name: "Paid", price: 3, content: "Sold" },
        { name: "Free", price: null, content: "Given" },
      ];
      for (const data of articles) await strapi.$io.emit({ event: "shown", schema, data });
      await strapi.$io.emit({ event: "shown", schema: strapi.contentType("api::tag.tag"), data: { articles } });
      strapi.$io.raw({ event: "noted", data: result.text });
      if (result.text === "Undone") throw new Error("Refused");
    } };`,
  });
  const site = await createTestSite({ project });
  const { listen, settle } = await serveRealtime(site);
  const token = await createApiToken(site.ctx, { name: "Editor", type: "full-access" });
  const [visitor, program] = [await listen(), await listen({ auth: { token } })];
  vi.spyOn(console, "error").mockImplementation(() => undefined);
  for (const text of ["Undone", "Kept"]) await site.http.post("/api/notes", { text });
  await settle();

  const [paid, free] = [
    { name: "Paid", price: 3, content: null },
    { name: "Free", price: null, content: "Given" },
  ];
  expect(visitor.heard).toEqual([
    ["article:shown", paid],
    ["article:shown", free],
    ["tag:shown", { articles: [paid, free] }],
    ["noted", "Kept"],
  ]);
  expect(visitor.socket.connected).toBe(true);
  const heardOf = (name) => program.heard.filter(([event]) => event === name).map(([, payload]) => payload);
  expect(heardOf("article:shown")).toMatchObject([{ name: "Draft" }, { content: "Sold" }, free]);
  expect(heardOf("note:create")).toMatchObject([{ text: "Kept" }]);
  expect(heardOf("visit:create")).toEqual([]);
});
