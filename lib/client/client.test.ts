import { resolve } from "node:path";
import { expect, test } from "vitest";
import { createApiToken } from "@/lib/cms";
import { createTestSite } from "@/lib/testing";
import { ApiError, createClient, type ClientOptions } from "./public";

async function openBookshop() {
  const project = resolve("e2e/typed-project");
  const { api, ctx } = await createTestSite({ project, headless: true, settings: { LOCALES: "en,fr" } });
  const token = await createApiToken(ctx, { name: "Client", type: "full-access" });
  const clientWith = (options: ClientOptions) =>
    createClient({ baseUrl: "http://127.0.0.1", token, fetch: (request) => api.fetch(request), ...options });
  return { client: clientWith({}), clientWith };
}

test("a document is drafted, published, guarded by its revision, and remembered", async () => {
  const books = (await openBookshop()).client.collection("books");
  const { documentId, editorial } = await books.create(
    { title: "Tides" },
    { status: "draft", withEditorial: true },
  );
  expect(await books.findOne(documentId)).toBeNull();

  await books.update(documentId, { pages: 90 }, { status: "draft", ifRevision: editorial.revision });
  await expect(books.publish(documentId, { ifRevision: editorial.revision })).rejects.toMatchObject({
    status: 412,
  });
  expect(await books.publish(documentId, { fields: ["pages"] })).toEqual({ id: 1, documentId, pages: 90 });

  await books.update(documentId, { pages: 1 }, { status: "draft" });
  expect(await books.discardDraft(documentId)).toMatchObject({ pages: 90 });
  await books.unpublish(documentId);
  expect([await books.count(), await books.count({ status: "draft" })]).toEqual([0, 1]);
  const first = (await books.versions(documentId)).data.at(-1);
  expect(first).toMatchObject({ action: "create" });
  const restore = (query = {}) => books.restoreVersion(documentId, Number(first?.id), query);
  await expect(restore({ ifRevision: editorial.revision })).rejects.toMatchObject({ status: 412 });
  expect(await restore()).toMatchObject({ data: { title: "Tides", pages: null }, leftOut: [] });
});

test("one translation goes through the bin while the other stays", async () => {
  const books = (await openBookshop()).client.collection("books");
  const { documentId } = await books.create({ title: "Tides" });
  const french = { locale: "fr" };
  await books.update(documentId, { title: "Marées" }, french);

  expect(await books.moveToBin(documentId, french)).toMatchObject({ title: "Marées", deleted: true });
  expect((await books.findInBin()).data).toEqual([]);
  expect((await books.findInBin(french)).data).toMatchObject([{ title: "Marées" }]);
  expect(await books.restore(documentId, undefined, french)).toMatchObject({ title: "Marées" });

  await books.moveToBin(documentId, french);
  await books.purge(documentId, french);
  expect((await books.find({ locale: "*" })).data).toMatchObject([{ title: "Tides" }]);
  await books.moveToBin(documentId);
  expect([await books.emptyBin(french), await books.emptyBin({ locale: "*" })]).toEqual([0, 1]);
});

test("a single type is written, published, binned and restored", async () => {
  const shopfront = (await openBookshop()).client.single("shopfront");
  const { documentId } = await shopfront.update({ motto: "Read" }, { status: "draft" });
  expect(await shopfront.find()).toBeNull();
  await shopfront.publish();
  await shopfront.moveToBin();
  expect(await shopfront.find()).toBeNull();
  await shopfront.restore(documentId);
  expect(await shopfront.find()).toMatchObject({ motto: "Read" });
  await shopfront.update({ motto: "Write" });
  const first = (await shopfront.versions()).data.at(-1);
  expect((await shopfront.restoreVersion(Number(first?.id))).data).toMatchObject({ motto: "Read" });
});

test("a file is uploaded, described, binned and restored", async () => {
  const { files } = (await openBookshop()).client;
  const { id, documentId } = await files.upload(new File(["Ebb"], "tide.txt"), { caption: "Low" });
  await files.update(id, { alternativeText: "Sand" });
  expect(await files.find({ filters: { caption: "Low" } })).toMatchObject([
    { name: "tide.txt", alternativeText: "Sand" },
  ]);
  await files.moveToBin(id);
  expect(await files.findOne(id)).toBeNull();
  await files.restore(documentId);
  expect(await files.findOne(id)).toMatchObject({ mime: "text/plain" });
});

test("null, an empty list and an empty object keep their meaning in a query", async () => {
  const books = (await openBookshop()).client.collection("books");
  await books.create({
    title: "Tides",
    seo: { summary: "Sea" },
    body: [{ __component: "part.quote", words: "Ebb" }],
  });
  await books.create({ title: "Dunes", pages: 5 });

  expect(await books.count({ filters: { pages: { $eq: null } } })).toBe(1);
  expect(await books.count({ filters: { documentId: { $in: [] } } })).toBe(0);
  expect(await books.count({ filters: { documentId: { $notIn: [] } } })).toBe(2);
  const populate = {
    seo: { populate: { image: {} } },
    body: { on: { "part.quote": {} } },
    scans: { fields: [] },
  };
  expect((await books.find({ populate })).data[0]).toMatchObject({
    seo: { summary: "Sea", image: null },
    body: [{ words: "Ebb" }],
    scans: [],
  });
});

test("refusals, an unreachable server and an empty id are errors that say what went wrong", async () => {
  const { client, clientWith } = await openBookshop();
  const refusal = await client
    .collection("books")
    .create({ pages: 9000 })
    .catch((error) => error);
  expect(refusal).toBeInstanceOf(ApiError);
  expect(Object.keys(refusal.fieldErrors).sort()).toEqual(["pages", "title"]);

  const count = (options: ClientOptions) => clientWith(options).collection("books").count();
  await expect(count({ token: undefined })).rejects.toMatchObject({ status: 403 });
  await expect(count({ token: "wrong" })).rejects.toMatchObject({ status: 401 });
  await expect(count({ fetch: () => Promise.reject(new Error()) })).rejects.toMatchObject({ status: 0 });
  const fetch = async () => Response.json({ error: "Slow down." }, { status: 429 });
  await expect(count({ fetch })).rejects.toMatchObject({ status: 429, message: "Slow down." });
  await expect(client.collection("books").findOne("")).rejects.toThrow('"" is not an id.');
});

test.each([
  ["http://127.0.0.1/", "http://127.0.0.1/api/ping"],
  ["http://127.0.0.1/api", "http://127.0.0.1/api/ping"],
  ["http://127.0.0.1/cms/api/", "http://127.0.0.1/cms/api/ping"],
  ["http://api", "http://api/api/ping"],
])("the address %s is understood", async (baseUrl, expected) => {
  const client = createClient({ baseUrl, fetch: async ({ url }) => Response.json(url) });
  expect(await client.request("GET", "/ping")).toBe(expected);
});
