import { join } from "node:path";
import sharp from "sharp";
import { expect, onTestFinished, test, vi } from "vitest";
import { listAudit, revokeApiToken } from "@/lib/cms";
import { runtime } from "@/lib/runtime/handover";
import { serve } from "@/lib/server/serve";
import { parseSettings } from "@/lib/server/settings";
import { createTestSite, restaurantModel, storageSettings } from "@/lib/testing";
import { connectAssistant } from "@/lib/testing/mcp";
import { addMember, bearer } from "@/lib/testing/members";
import { startReceiver } from "@/lib/testing/receiver";

const uid = "api::article.article";

test("it takes an API token, and offers only the tools that the token may use", async () => {
  const site = await createTestSite();
  const ping = {
    body: { jsonrpc: "2.0", id: 1, method: "ping" },
    headers: { Accept: "application/json, text/event-stream" },
  };
  const strangers = [
    site.anonymous,
    bearer(site, "0".repeat(64)),
    (await addMember(site, "reader")).http,
    await site.signIn("admin"),
  ];
  for (const caller of strangers) expect((await caller.send("POST", "/mcp", ping)).status).toBe(401);
  expect((await site.http.send("POST", "/mcp", ping)).status).toBe(200);
  const fromElsewhere = { ...ping, headers: { ...ping.headers, Origin: "https://elsewhere.invalid" } };
  expect((await site.http.send("POST", "/mcp", fromElsewhere)).status).toBe(403);

  const full = await connectAssistant(site);
  expect(await full.tools()).toEqual(
    expect.arrayContaining(["create_entry", "purge_entry", "read_audit_log", "set_field_layout"]),
  );
  expect(await full.tools()).not.toContain("create_content_type");

  const reader = await connectAssistant(site, { type: "read-only" });
  const { tools } = await reader.client.listTools();
  expect(tools.filter(({ annotations }) => !annotations?.readOnlyHint).map(({ name }) => name)).toEqual([
    "graphql_query",
  ]);
  expect(await reader.tools()).not.toContain("list_bin");
  expect((await reader.call("create_entry", { uid, data: { name: "No" } })).message).toContain(
    "no tool create_entry",
  );

  const tidier = await connectAssistant(site, { type: "custom", allow: [`${uid}.find`, `${uid}.delete`] });
  expect(await tidier.tools()).toContain("delete_entry");
  expect(await tidier.tools()).not.toContain("purge_entry");
  await site.http.create("/api/articles", { name: "Paid", content: "Hidden words", price: 3 });
  await site.http.create("/api/articles", { name: "Unfinished" }, { status: "draft" });
  const seen = await tidier.call("find_entries", { uid });
  expect(seen.entries).toMatchObject([{ name: "Paid", price: 3 }]);
  expect(seen.entries[0]).not.toHaveProperty("content");
  expect((await tidier.call("find_entries", { uid, status: "draft" })).error).toBe("ForbiddenError");
  expect((await tidier.call("search_entries", { query: "hidden" })).results).toEqual([]);
  expect((await tidier.call("find_entries", { uid: "orders" })).message).toContain(
    "knows no content type orders",
  );

  await revokeApiToken(site.ctx, "custom");
  await expect(tidier.tools()).rejects.toThrow(/Unauthorized|401/);
});

test("an assistant drafts, publishes, goes back in history, bins and purges", async () => {
  const site = await createTestSite();
  const { call } = await connectAssistant(site);
  const live = async () => (await site.anonymous.get("/api/articles")).data.map(({ name }) => name);
  const content = `The moon. ${"Words. ".repeat(100)}`;

  const { documentId, editorial } = await call("create_entry", {
    uid: "articles",
    data: { name: "First", content },
  });
  const entry = { uid, documentId };
  expect([editorial.state, await live()]).toEqual(["draft", []]);
  expect((await call("find_entries", { uid })).entries[0].content).toMatch(/\[cut: 710 characters in all\]$/);
  expect((await call("get_entry", entry)).content).toBe(content);
  expect((await call("search_entries", { query: "moon" })).results).toMatchObject([
    { uid, entries: [{ name: "First", match: expect.stringContaining("«moon»") }], pagination: { total: 1 } },
  ]);

  await call("publish_entry", entry);
  expect((await call("update_entry", { ...entry, data: { name: "Second" } })).editorial.state).toBe(
    "modified",
  );
  expect(await live()).toEqual(["First"]);
  expect(
    (await call("update_entry", { ...entry, data: { name: "Stale" }, revision: editorial.revision })).hint,
  ).toContain("get_entry");
  const { versions } = await call("list_versions", entry);
  expect(versions[0]).toMatchObject({ action: "update", via: "mcp", actor: { kind: "token" } });
  expect(JSON.stringify(await call("compare_versions", { ...entry, versionId: versions[0].id }))).toContain(
    "Second",
  );
  expect((await call("restore_version", { ...entry, versionId: versions[1].id })).entry.name).toBe("First");

  await call("delete_entry", entry);
  expect([await live(), (await call("list_bin", { uid })).pagination.total]).toEqual([[], 1]);
  await call("restore_entry", entry);
  expect(await live()).toEqual(["First"]);
  expect((await call("purge_entry", { ...entry, confirm: true })).error).toBe("ConflictError");
  await call("delete_entry", entry);
  expect((await call("purge_entry", entry)).message).toContain("confirm: true");
  const purging = {
    query: `mutation { purgeArticle(documentId: "${documentId}") { documentId } }`,
    allow_mutations: true,
  };
  expect((await call("graphql_query", purging)).message).toContain("confirm: true");
  expect(await call("purge_entry", { ...entry, confirm: true })).toEqual({ documentId, purged: true });

  const creating = { query: 'mutation { createArticle(data: { name: "By GraphQL" }) { publishedAt } }' };
  expect((await call("graphql_query", creating)).message).toContain("allow_mutations");
  expect((await call("graphql_query", { ...creating, allow_mutations: true })).data).toEqual({
    createArticle: { publishedAt: null },
  });
  expect(site.events.at(-1)?.actor.via).toBe("mcp");
  expect(await call("graphql_query", await call("graphql_generate_query", { uid }))).toEqual({
    data: { articles: [] },
  });
  expect((await call("graphql_introspect", { name: "ArticleInput" })).definition).toContain("name: String");
});

test("it handles files and layouts, and says how to correct a call", async () => {
  const settings = { ...restaurantModel.settings, ALLOWED_PRIVATE_HOSTS: "127.0.0.1" };
  const site = await createTestSite({ ...restaurantModel, settings });
  const { call } = await connectAssistant(site);
  const picture = await sharp({ create: { width: 4, height: 3, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  const file = await call("upload_media", { name: "front.png", base64: picture.toString("base64") });
  await call("update_media_metadata", { id: file.id, alternativeText: "The front" });
  expect((await call("list_media", { mime: "image/" })).entries).toMatchObject([
    { width: 4, alternativeText: "The front" },
  ]);

  const data = {
    name: "Fig",
    internalNote: "Owes us",
    sections: [{ __component: "menu.course", title: "Mains", items: [{ label: "Pie" }] }],
  };
  const { documentId } = await call("create_entry", { uid: "restaurants", data });
  const entry = { uid: "restaurants", documentId };
  await call("link_media_to_entry", { ...entry, field: "gallery", id: file.documentId });
  const deep = await call("get_entry", { ...entry, populate_deep: true });
  expect(deep).toMatchObject({ gallery: [{ name: "front.png" }], sections: [{ items: [{ label: "Pie" }] }] });
  const schema = await call("get_content_type_schema", { uid: "restaurants" });
  expect(schema.components["menu.item"].label.required).toBe(true);
  expect(JSON.stringify([deep, schema])).not.toMatch(/internalNote|Owes/);
  const { url } = await startReceiver((response) => response.end(picture));
  expect(await call("upload_media_from_url", { url: `${url}/yard.png` })).toMatchObject({
    name: "yard.png",
    width: 4,
  });
  await call("delete_media", { id: file.id });
  expect((await call("get_media", { id: file.id })).error).toBe("NotFoundError");

  await call("set_field_layout", { uid: "cities", order: ["population"] });
  await call("set_field_metadata", { uid: "cities", field: "name", label: "Town" });
  await call("set_view_settings", { uid: "cities", columns: ["country"] });
  expect(await call("get_visual_layout", { uid: "api::city.city" })).toMatchObject({
    fields: [
      { name: "population" },
      { name: "name", label: "Town" },
      { name: "country" },
      { name: "restaurants" },
    ],
    columns: ["country"],
  });

  const mistakes = [
    ["find_entries", { uid: "citys" }, "api::city.city"],
    ["find_entries", { uid: "cities", limit: 5 }, "pageSize"],
    ["find_entries", { uid: "cities", pageSize: 500 }, "100"],
    ["find_entries", { uid: "cities", filters: { nam: "Lyon" } }, "name, country, population"],
    ["get_entry", { uid: "cities" }, "documentId"],
    ["create_entry", { uid: "homepage", data: {} }, "update_entry"],
    ["create_entry", { uid: "reviews", data: { title: "A", stars: 6 } }, "stars"],
    ["link_media_to_entry", { ...entry, field: "name", id: 1 }, "cover, gallery"],
    ["graphql_query", { query: "{ citys { name } }" }, "cities"],
  ] as const;
  for (const [name, args, advice] of mistakes) {
    const { message, hint } = await call(name, args);
    expect(`${message} ${hint}`, name).toContain(advice);
  }
});

test("each call is counted, and logged without its values", async () => {
  const site = await createTestSite(restaurantModel);
  const { call, token } = await connectAssistant(site);
  await call("create_entry", { uid: "restaurants", data: { name: "Fig", doorCode: "open sesame" } });
  await call("graphql_query", {
    query: 'mutation { login(input: { identifier: "a", password: "open sesame" }) { jwt } }',
    allow_mutations: true,
  });
  await call("find_entries", { uid: "cities", apiKey: token });

  const { entries } = await call("read_audit_log", { action: "mcp" });
  expect(entries.map(({ action, subject }) => `${action} ${subject}`).reverse()).toEqual([
    "mcp.call create_entry",
    "mcp.call graphql_query",
    "mcp.call-failed graphql_query",
    "mcp.call find_entries",
    "mcp.call-failed find_entries",
    "mcp.call read_audit_log",
  ]);
  expect(entries.at(-1).details).toEqual({ uid: "restaurants", data: { keys: ["name", "doorCode"] } });
  expect(JSON.stringify(await listAudit(site.ctx, {}))).not.toMatch(new RegExp(`sesame|${token}`));

  for (let count = 4; count < 120; count += 1)
    expect((await call("list_content_types")).locales).toEqual(["en", "fr"]);
  expect(await call("list_content_types")).toMatchObject({
    error: "RateLimitError",
    message: expect.stringContaining("120"),
  });
  const other = await connectAssistant(site, { type: "read-only" });
  expect((await other.call("list_content_types")).error).toBeUndefined();
  site.passDays(1);
  expect((await call("list_content_types")).error).toBeUndefined();
});

test("a project's own tool is offered by its permission, and its arguments are checked", async () => {
  const site = await createTestSite({ project: join(import.meta.dirname, "../../../docs/examples/library") });
  const [book] = (await site.http.get("/api/books")).data;
  await site.ctx
    .documents("api::loan.loan")
    .create({ data: { book: book.documentId, due: "2020-01-01T00:00:00Z" } });
  const clerk = await connectAssistant(site, { type: "custom", allow: ["api::loan.loan.find"] });
  const browser = await connectAssistant(site, {
    name: "Browser",
    type: "custom",
    allow: ["api::book.book.find"],
  });

  expect(await clerk.call("overdue_loans")).toMatchObject([{ book: "Middlemarch" }]);
  expect((await clerk.call("overdue_loans", { days: -1 })).message).toContain("days");
  expect(await browser.tools()).not.toContain("overdue_loans");
});

test("under masthead dev, a type is made and used at once", async () => {
  vi.spyOn(console, "log").mockImplementation(() => undefined);
  const { dataDir, ctx } = await createTestSite();
  const reader = { type: "read-only" };
  const noPages = async () => ({ handle: async () => undefined, close: async () => undefined });
  const server = await serve(
    parseSettings({ PORT: "0", ...(await storageSettings(dataDir)) }),
    { dev: true },
    noPages,
  );
  onTestFinished(server.stop);
  const site = { ctx, api: { fetch: (request) => runtime().fetch(request) } };
  expect(await (await connectAssistant(site, reader)).tools()).not.toContain("read_schema");
  const { call } = await connectAssistant(site);
  const book = "api::book.book";

  expect(
    (await call("validate_schema_proposal", { uid: book, attributes: { title: { type: "strong" } } })).error,
  ).toBe("ValidationError");
  const attributes = { title: { type: "string" }, pages: { type: "integer" } };
  expect((await call("validate_schema_proposal", { uid: book, attributes })).applied).toBe(false);
  expect(
    (
      await call("create_content_type", {
        singularName: "book",
        pluralName: "books",
        displayName: "Book",
        attributes,
      })
    ).applied,
  ).toBe(true);
  await call("create_entry", { uid: book, data: { title: "Villette", pages: 600 } });
  await call("modify_schema", {
    uid: book,
    remove: ["pages"],
    update: [{ field_name: "title", field: { type: "text" } }],
    add: [{ field_name: "year", field: { type: "integer" } }],
  });
  expect((await call("read_schema", { uid: book })).attributes).toEqual({
    title: { type: "text" },
    year: { type: "integer" },
  });
  expect((await call("find_entries", { uid: book })).entries).toMatchObject([{ title: "Villette" }]);
});
