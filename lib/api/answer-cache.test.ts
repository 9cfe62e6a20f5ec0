import { expect, test } from "vitest";
import { grantToRole } from "@/lib/members";
import { collection, createTestSite, writeProject } from "@/lib/testing";
import type { Answer } from "@/lib/testing/caller";
import { strapiOf } from "@/lib/testing/strapi";

const outcomeOf = ({ headers }: Answer) => headers.get("x-cache");

test("a kept answer has an ETag, and CORS, formats and media types still follow each request", async () => {
  const { anonymous, http, api } = await createTestSite({ settings: { CORS_ORIGINS: "https://a.example" } });
  await http.create("/api/articles", { name: "Tides" });
  const ask = (headers: Record<string, string>, path = "/api/articles") =>
    anonymous.send("GET", path, { headers });
  const answers = [await ask({ Origin: "https://a.example" }), await ask({ Origin: "https://b.example" })];
  expect(answers.map((one) => [outcomeOf(one), one.headers.get("access-control-allow-origin")])).toEqual([
    ["miss", "https://a.example"],
    ["hit", null],
  ]);
  expect((await ask({ "Strapi-Response-Format": "v4" })).data[0].attributes.name).toBe("Tides");

  const graphql = "/graphql?query={articles{name}}";
  for (const Accept of ["application/json", "application/graphql-response+json"])
    expect((await ask({ Accept }, graphql)).headers.get("content-type")).toContain(Accept);
  for (const path of ["/api/articles", "/v3/articles", graphql]) {
    const known = { "If-None-Match": (await ask({}, path)).headers.get("etag") ?? "" };
    expect((await ask(known, path)).status, path).toBe(304);
    await http.create("/api/articles", { name: `After ${path}` });
    expect((await ask(known, path)).status, path).toBe(200);
  }

  // What a page is told about the shop does not hold for a caller from outside.
  const info = (address?: string) =>
    api.fetch(new Request("http://127.0.0.1/api/checkout/info"), { address });
  const asked = [await info(), await info(), await info("127.0.0.1")];
  expect(asked.map(({ headers }) => headers.get("x-cache"))).toEqual(["miss", "hit", null]);
});

test("a project's code runs for every request, and its writes by knex outdate what is kept", async () => {
  const project = await writeProject(
    ...["note", "secret"].map((name) => collection(name, { title: { type: "string" } })),
    {
      "src/api/secret/routes/secret.js": `module.exports = require("@strapi/strapi").factories.createCoreRouter(
        "api::secret.secret", { config: { find: { policies: [(ctx) => ctx.request.header["x-key"] === "k"] } } });`,
    },
  );
  const { ctx, anonymous, http } = await createTestSite({ project, headless: true });
  await grantToRole(ctx, "public", ["api::note.note.find", "api::secret.secret.find"]);
  expect((await anonymous.send("GET", "/api/secrets", { headers: { "X-Key": "k" } })).status).toBe(200);
  expect((await anonymous.get("/api/secrets")).status).toBe(403);

  await http.create("/api/notes", { title: "Old" });
  await anonymous.get("/api/notes");
  const knex = (uid: string) => strapiOf().db.connection(ctx.documents(uid).type.table);
  await knex("api::secret.secret").update({ title: "New" });
  expect(outcomeOf(await anonymous.get("/api/notes"))).toBe("hit");
  await knex("api::note.note").update({ title: "New" });
  expect((await anonymous.get("/api/notes")).data).toMatchObject([{ title: "New" }]);

  const right = { action: "api::note.note.find" };
  await knex("plugin::users-permissions.permission")
    .where(right)
    .update({ action: "api::note.note.findOne" });
  expect((await anonymous.get("/api/notes")).status).toBe(403);
});

test("a kept document's revision follows a link that is made from the other end", async () => {
  const relation = (relation: string, target: string, end: object) => ({
    type: "relation",
    relation,
    target: `api::${target}.${target}`,
    ...end,
  });
  const project = await writeProject(
    collection("book", { shelf: relation("manyToOne", "shelf", { inversedBy: "books" }) }),
    collection("shelf", { books: relation("oneToMany", "book", { mappedBy: "shelf" }) }),
  );
  const { ctx, anonymous } = await createTestSite({ project, headless: true });
  await grantToRole(ctx, "public", ["api::book.book.findOne"]);
  const { documentId } = await ctx.documents("api::book.book").create({ data: {} });
  const etag = async () => (await anonymous.get(`/api/books/${documentId}`)).headers.get("etag");

  expect(await etag()).toMatch(/^"1-/);
  await ctx.documents("api::shelf.shelf").create({ data: { books: [documentId] } });
  expect(await etag()).toMatch(/^"2-/);
});

test("RESPONSE_CACHE=off keeps nothing", async () => {
  const { anonymous } = await createTestSite({ settings: { RESPONSE_CACHE: "off" } });
  await anonymous.get("/api/tags");
  expect(outcomeOf(await anonymous.get("/api/tags"))).toBeNull();
});
