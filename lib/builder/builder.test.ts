import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { createApiToken } from "@/lib/cms";
import { scalarTypes } from "@/lib/cms/schema/definition";
import { runtime } from "@/lib/runtime/handover";
import { serve } from "@/lib/server/serve";
import { parseSettings } from "@/lib/server/settings";
import { collection, createTestSite, storageSettings, writeProject } from "@/lib/testing";
import { callerWith, signedInAs } from "@/lib/testing/caller";

const BOOK = "api::book.book";
const WRITER = "api::writer.writer";

const type = (name, rest = {}) => ({
  op: "setType",
  displayName: name,
  singularName: name,
  pluralName: `${name}s`,
  ...rest,
});
const field = (uid, name, attribute, was?) => ({ op: "setField", uid, name, was, attribute });
const relation = (kind, target, rest = {}) => ({ type: "relation", relation: kind, target, ...rest });

/** The server of `masthead dev`, without its pages. */
async function devServer(flags = {}) {
  vi.spyOn(console, "log").mockImplementation(() => undefined);
  const production = await createTestSite(flags);
  const { dataDir, ctx } = production;
  const settings = parseSettings({ PORT: "0", ...(await storageSettings(dataDir)) });
  const noPages = async () => ({ handle: async () => undefined, close: async () => undefined });
  const server = await serve(settings, { ...flags, dev: true }, noPages);
  let stopped: Promise<void> | undefined;
  const stop = () => (stopped ??= server.stop());
  onTestFinished(stop);

  const api = { fetch: (request) => runtime().fetch(request) };
  const token = await createApiToken(ctx, { name: "Builder", type: "full-access" });
  const http = callerWith(api, { Authorization: `Bearer ${token}` });
  const ask = (step, edits, planId?) =>
    http.send("POST", `/api/_staff/schemas/${step}`, { body: { edits, planId } });
  const folder = flags.project ?? join(dataDir, "project");
  return {
    production,
    stop,
    folder,
    http,
    ask,
    signIn: (role) => signedInAs(api, ctx, { role, name: role }),
    read: (path) => JSON.parse(readFileSync(join(folder, "src", path), "utf8")),
    async apply(...edits) {
      const plan = await ask("plan", edits);
      expect(plan.error).toBeUndefined();
      expect((await ask("apply", edits, plan.data.id)).error).toBeUndefined();
      return plan.data;
    },
  };
}

test("with no project, types are built beside the data, served at once, renamed with their data, and kept by a later start", async () => {
  const { production, stop, folder, http, ask, apply, read, signIn } = await devServer();
  expect((await (await signIn("editor")).get("/api/_staff/schemas")).status).toBe(403);
  expect((await production.http.get("/api/_staff/schemas")).status).toBe(404);
  const edits = [
    type("book"),
    type("writer"),
    { op: "setComponent", displayName: "Quote", category: "part", name: "quote" },
    field("part.quote", "words", { type: "text" }),
    field(BOOK, "title", { type: "string" }),
    field(BOOK, "slug", { type: "uid", targetField: "title", generated: true }),
    field(BOOK, "paid", { type: "boolean" }),
    field(BOOK, "ending", { type: "text", gatedBy: "paid" }),
    field(BOOK, "parts", { type: "dynamiczone", components: ["part.quote"] }),
    field(BOOK, "writer", relation("manyToOne", WRITER, { inversedBy: "books" })),
    field("api::article.article", "reviews", relation("manyToOne", BOOK)),
  ];

  expect((await ask("plan", edits)).data.changes).toContainEqual({
    action: "add",
    summary: `Add the collection type ${BOOK}.`,
  });
  expect([existsSync(folder), (await http.get("/api/books")).status]).toEqual([false, 404]);
  await apply(...edits);
  const writer = await http.create("/api/writers", {});
  const parts = [{ __component: "part.quote", words: "Call me" }];
  const book = await http.create("/api/books", { title: "Moby Dick", writer, parts });
  await http.create("/api/articles", { name: "A whale of a book", reviews: book });

  const { changes } = await apply(
    field(BOOK, "heading", { type: "string" }, "title"),
    field(BOOK, "name", { type: "string" }, "heading"),
    field(BOOK, "premium", { type: "boolean" }, "paid"),
    field(WRITER, "works", relation("oneToMany", BOOK, { mappedBy: "author" }), "books"),
    type("novel", { uid: BOOK }),
    { op: "setComponent", uid: "part.quote", displayName: "Saying", category: "text", name: "saying" },
  );

  expect(new Set(changes.map(({ action }) => action))).toEqual(new Set(["rename"]));
  expect(readdirSync(join(folder, "src/api"))).toEqual(["novel", "writer"]);
  expect(read("api/novel/content-types/novel/schema.json")).toMatchObject({
    renamedFrom: BOOK,
    attributes: {
      name: { renamedFrom: "title" },
      slug: { targetField: "name" },
      ending: { gatedBy: "premium" },
      author: { inversedBy: "works" },
    },
  });
  const later = await createTestSite({ dataDir: production.dataDir });
  expect(later.cms.migrated.changes).toEqual([]);
  for (const caller of [http, later.http]) {
    expect((await caller.get("/api/novels", { populate: "*" })).data).toMatchObject([
      {
        name: "Moby Dick",
        author: { documentId: writer },
        parts: [{ __component: "text.saying", words: "Call me" }],
      },
    ]);
    expect((await caller.get("/api/articles", { populate: "reviews" })).data[0].reviews.name).toBe(
      "Moby Dick",
    );
  }

  await apply({ op: "remove", uid: "api::novel.novel" });
  expect(read("api/writer/content-types/writer/schema.json").attributes).toEqual({});
  expect([(await http.get("/api/novels")).status, readdirSync(join(folder, "src"))]).toEqual([
    404,
    ["api", "components"],
  ]);

  const PAGE = "api::page.page";
  const every = [
    ...scalarTypes.map((kind) => [kind, { type: kind, enum: kind === "enumeration" ? ["one"] : undefined }]),
    ["media", { type: "media", multiple: true }],
    ["component", { type: "component", component: "text.saying", repeatable: true }],
    ...["oneToOne", "oneToMany", "manyToOne", "manyToMany"].flatMap((kind) => [
      [kind, relation(kind, WRITER, { inversedBy: `${kind}Back` })],
      [`${kind}OneWay`, relation(kind, WRITER)],
    ]),
    ["parent", relation("manyToOne", PAGE, { inversedBy: "children" })],
    ...["morphToOne", "morphToMany"].map((kind) => [kind, relation(kind, undefined)]),
  ];
  await apply(
    type("page", { kind: "singleType", drafts: true, localized: true }),
    ...every.map(([name, attribute]) => field(PAGE, name, attribute)),
    ...["morphOne", "morphMany"].map((kind) =>
      field(WRITER, kind, relation(kind, PAGE, { morphBy: "morphToMany" })),
    ),
    field(PAGE, "anything", relation("morphToMany", undefined), "morphToMany"),
  );
  await http.put("/api/page", { string: "Hello", oneToMany: [writer] });
  expect((await http.get(`/api/writers/${writer}`, { populate: "*" })).data).toMatchObject({
    oneToManyBack: { string: "Hello" },
    morphMany: [],
  });
  // The later site takes the database with it when it closes.
  await stop();
});

test("bad edits, data in the way, a stale plan and a project that will not load all change nothing", async () => {
  const controller = `module.exports = require("@strapi/strapi").factories.createCoreController("${BOOK}");`;
  const project = await writeProject(collection("book", { title: { type: "string", note: "kept" } }), {
    "src/api/book/controllers/book.js": controller,
    "src/index.js": `module.exports = { bootstrap({ strapi }) { if (strapi.contentTypes["api::bomb.bomb"]) throw new Error("No bombs."); } };`,
  });
  const { http, ask, apply, read } = await devServer({ project, headless: true });
  const file = "api/book/content-types/book/schema.json";
  const original = read(file);
  await http.create("/api/books", { title: "Not a number" });

  for (const [edit, words] of [
    [type("../up"), "small letters"],
    [type("book"), "already has this name"],
    [type("upload", { kind: "singleType" }), "already used"],
    [field(BOOK, "Title", { type: "text" }), "already has a field"],
    [field(BOOK, "id", { type: "text" }), "reserved"],
    [field(BOOK, "shelf", relation("manyToOne", "api::shelf.shelf")), "does not exist"],
    [field(BOOK, "title", { type: "integer" }, "title"), "Stored data is in the way"],
    [{ op: "removeField", uid: "plugin::users-permissions.user", name: "email" }, "built into"],
    [{ op: "nothing" }, "Invalid"],
  ])
    expect((await ask("plan", [edit])).error).toMatchObject({
      status: 400,
      message: expect.stringContaining(words),
    });

  const pages = [field(BOOK, "pages", { type: "integer" })];
  expect((await ask("apply", pages)).status).toBe(400);
  expect((await ask("apply", [...pages, type("shelf")], (await ask("plan", pages)).data.id)).status).toBe(
    409,
  );
  const bomb = [field(BOOK, "name", { type: "string" }, "title"), type("bomb")];
  expect((await ask("apply", bomb, (await ask("plan", bomb)).data.id)).error.message).toContain("No bombs.");
  expect([read(file), readdirSync(join(project, "src/api"))]).toEqual([original, ["book"]]);
  expect(
    (await http.put(`/api/books/${(await http.get("/api/books")).data[0].documentId}`, {})).data.title,
  ).toBe("Not a number");

  expect((await apply(type("tome", { uid: BOOK }))).notices).toEqual([
    expect.stringContaining("keeps its uid"),
  ]);
  expect(read(file).attributes).toEqual(original.attributes);
  writeFileSync(
    join(project, "src", file),
    JSON.stringify({ ...read(file), attributes: { pages: { type: "integer" } } }),
  );
  await expect
    .poll(async () => (await http.get("/api/tomes")).data, { timeout: 20_000 })
    .toMatchObject([{ pages: null }]);

  await apply({ op: "remove", uid: BOOK });
  expect(existsSync(join(project, "src/api"))).toBe(false);
  expect(readFileSync(join(project, ".removed/src/api/book/controllers/book.js"), "utf8")).toBe(controller);
});
