import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { auth } from "@/lib/testing/members";
import {
  archive,
  bson,
  COLLECTIONS,
  eachAs,
  id,
  json,
  LINES,
  project,
  WHEN,
} from "@/lib/testing/strapi-dump";
import { siteFor } from "@/lib/testing/strapi-export";
import { importPath, writeSchemas } from "../..";
import { writeBlog as writeFolder } from "../../blog-fixtures";

test("a dump keeps its ids, dates, locales, relations, components, files and members", async () => {
  const path = await project(LINES);
  const site = await siteFor(path);
  const { http, anonymous } = site;
  const { counts, notes } = await importPath(site.ctx, path);
  expect(counts).toMatchObject({ created: 8, refused: 0 });
  expect(notes.filter(({ topic }) => topic === "field").map(({ message }) => message)).toEqual([
    expect.stringContaining("publishedAt is now legacyPublishedAt"),
    expect.stringContaining("no field for isbn"),
  ]);

  const book = `/api/books/${id(1)}`;
  const time = WHEN.toISOString();
  expect((await http.get(book, { populate: "*" })).data).toMatchObject({
    ...{ sold: "9007199254740993", legacyPublishedAt: "1999-01-02" },
    ...{ createdAt: time, updatedAt: time, publishedAt: time },
    localizations: [{ locale: "fr", title: "Marées" }],
    topics: [{ name: "Water" }, { name: "Moon" }],
    sequel: null,
    plates: [{ name: "a.png" }],
    cover: { url: "/uploads/a_1.png" },
    remarks: [{ text: "Good" }],
  });
  const populate = { sequel: true, body: { on: { "part.list": { populate: "lines.topics" } } } };
  expect((await http.get(book, { status: "draft", populate })).data).toMatchObject({
    sequel: { title: "Knots" },
    body: [{ lines: [{ text: "first", topics: [{ name: "Moon" }] }, { text: "second" }] }],
  });
  expect((await http.get("/api/shelves", { status: "draft", populate: "*" })).data).toMatchObject([
    {
      createdAt: "2020-09-13T12:26:40.000Z",
      keeper: { username: "keeper" },
      books: [{ title: "Tides" }, { title: "Knots" }],
    },
  ]);
  expect((await anonymous.get("/uploads/a_1.png")).body).toBe("bytes");
  expect((await anonymous.get(`/api/topics/${id(20)}`)).status).toBe(200);
  expect((await anonymous.get("/api/topics")).status).toBe(403);
  expect((await auth(site, "local", { identifier: "keeper", password: "old secret" })).status).toBe(200);

  for (const dump of [
    eachAs(".json", (documents) => json(documents, 2)),
    eachAs(".json", (documents) =>
      Buffer.from(`\uFEFF${documents.map((one) => json(one, 2)).join("\r\n")}`, "utf16le"),
    ),
    eachAs(".bson.gz", (documents) => gzipSync(bson(documents))),
    { "site.archive": archive() },
  ]) {
    const again = await importPath(site.ctx, await project(dump));
    expect(again.counts).toMatchObject({ created: 0, updated: 0, alreadyImported: 9 });
  }
});

test.each([
  [
    "books.json, line 3 is cut off",
    { ...LINES, "dump/books.json": String(LINES["dump/books.json"]).slice(0, -5) },
  ],
  ["books.bson is cut off", { "books.bson": bson(COLLECTIONS.books ?? []).subarray(0, -5) }],
  [
    "site.archive is cut off",
    {
      "site.archive": archive().subarray(
        0,
        -bson([{ db: "site", collection: "users-permissions_permission", EOF: true }]).length - 4,
      ),
    },
  ],
  ["books.json, line 1 is not as mongoexport writes it", { "books.json": '{"_id":{"$oid":"12"}}' }],
  ["hold the collection books", { ...LINES, "old/books.json": "" }],
  ["line.json is cut off", { "components/part/line.json": '{"attributes": {' }],
])("a dump that cannot be read says why: %s", async (message, dump) => {
  await expect(writeSchemas(await project(dump), "unused", { dryRun: true })).rejects.toThrow(message);
});

test("a gzipped archive by itself is read as a dump, and not as a tar", async () => {
  const folder = await writeFolder({ "site.gz": gzipSync(archive()) });
  await expect(writeSchemas(`${folder}/site.gz`, "unused", { dryRun: true })).rejects.toThrow(
    "The dump has no models",
  );
});
