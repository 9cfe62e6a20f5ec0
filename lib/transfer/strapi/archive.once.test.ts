import { readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { FILE_UID } from "@/lib/cms";
import { createTestSite, temporaryFolder } from "@/lib/testing";
import { startReceiver } from "@/lib/testing/receiver";
import { importPath, writeSchemas } from "..";
import {
  encrypt,
  entity,
  link,
  packExport,
  PUBLISHED,
  relation,
  saveAs,
  schema,
  siteFor,
  writeExport,
} from "@/lib/testing/strapi-export";

const NOTES = {
  schemas: [schema("note", { text: { type: "text" } })],
  entities: [entity("note", 1, { text: "Hello" })],
};

test("an encrypted export opens with its key, and with no other", async () => {
  const path = await saveAs("export.tar.gz.enc", encrypt(gzipSync(await packExport(NOTES)), "open sesame"));
  const { ctx, http } = await siteFor(path, { key: "open sesame" });
  await expect(importPath(ctx, path)).rejects.toThrow(/is encrypted.*--key/);
  await expect(importPath(ctx, path, { key: "barley" })).rejects.toThrow("That --key does not open");
  await importPath(ctx, path, { key: "open sesame" });
  expect((await http.get("/api/notes")).data).toMatchObject([{ text: "Hello" }]);
});

test("an export that is cut off, or leads out of its folder, stores nothing", async () => {
  const tar = await packExport(NOTES);
  const { ctx, http } = await siteFor(await saveAs("export.tar", tar));
  for (const [name, bytes] of [
    ["export.tar", tar.subarray(0, -1024)],
    ["export.tar.gz", gzipSync(tar).subarray(0, -20)],
    ["export.tar.enc", encrypt(tar, "k").subarray(0, -1500)],
  ] as const)
    await expect(importPath(ctx, await saveAs(name, bytes), { key: "k" })).rejects.toThrow("cut off");
  const escaping = await writeExport({ ...NOTES, files: { "../../../out": "x" } });
  await expect(importPath(ctx, escaping)).rejects.toThrow("leads outside");
  expect((await http.get("/api/notes")).data).toEqual([]);
});

test("a site that lacks a type or a locale is told what to do", async () => {
  const path = await writeExport({
    schemas: [schema("note", {}, { pluginOptions: { i18n: { localized: true } } })],
    entities: [entity("note", 1, { locale: "de" })],
  });
  await expect(importPath((await createTestSite()).ctx, path)).rejects.toThrow(
    /api::note.note is not among.*--write-schemas/s,
  );
  await expect(importPath((await siteFor(path, {}, { LOCALES: "en" })).ctx, path)).rejects.toThrow(
    "Set LOCALES=en,de",
  );
});

test("--write-schemas says what it leaves out, and writes over nothing", async () => {
  const attributes = {
    menu: relation("oneToOne", "plugin::menus.menu"),
    slug: { type: "uid", targetField: "gone" },
    due: { type: "date", default: "soon" },
  };
  const path = await writeExport({ schemas: [schema("note", attributes)], entities: [] });
  const folder = await temporaryFolder();
  await writeSchemas(path, folder, { dryRun: true });
  expect(await readdir(folder)).toEqual([]);
  const { files, notes } = await writeSchemas(path, folder);
  expect(notes).toEqual(
    ["menu is left out", "slug loses its targetField", "due loses its default"].map((text) =>
      expect.stringContaining(text),
    ),
  );
  await createTestSite({ project: folder, headless: true });
  await writeFile(join(folder, String(files[0])), "{}");
  await expect(writeSchemas(path, folder)).rejects.toThrow("says something else");
});

test("a file on another host keeps its link until --fetch-media is given", async () => {
  const host = await startReceiver((response) => response.end("<script>"));
  const url = `${host.url}/page_1.html`;
  const file = {
    name: "page.html",
    hash: "page_1",
    ext: ".html",
    mime: "text/html",
    size: 1,
    provider: "aws-s3",
    url,
  };
  const path = await writeExport({ ...NOTES, entities: [entity(FILE_UID, 1, file)] });
  const { ctx, http, anonymous } = await siteFor(path, {}, { ALLOWED_PRIVATE_HOSTS: new URL(url).hostname });
  expect((await importPath(ctx, path)).notes).toMatchObject([{ topic: "file" }]);
  expect((await http.get("/api/upload/files")).body).toMatchObject([{ url }]);
  expect(host.requests).toEqual([]);

  await importPath(ctx, path, { fetchMedia: true });
  const served = await anonymous.get("/uploads/page_1.html");
  expect([served.body, served.headers.get("content-type")]).toEqual([
    "<script>",
    expect.stringContaining("text/plain"),
  ]);
});

test("articles that fit the website's own keep their dates, and are reported as public", async () => {
  const path = await writeExport({
    schemas: [schema("article", { name: { type: "string" } }, { options: { draftAndPublish: true } })],
    entities: [entity("article", 1, { name: "Hello" })],
  });
  const { ctx, anonymous } = await createTestSite();
  expect((await importPath(ctx, path)).notes).toMatchObject([
    { message: expect.stringContaining("the public may read") },
  ]);
  expect((await anonymous.get("/api/articles")).data).toMatchObject([{ slug: "hello", date: PUBLISHED }]);
});

test("links and values that the model does not allow twice are reported", async () => {
  const path = await writeExport({
    schemas: [
      schema("desk", { code: { type: "uid" }, lamp: relation("oneToOne", "lamp", { inversedBy: "desk" }) }),
      schema("lamp", { desk: relation("oneToOne", "desk", { mappedBy: "lamp" }) }),
    ],
    entities: [
      entity("lamp", 1, {}),
      ...["a", "b", "b"].map((code, index) => entity("desk", index + 1, { code })),
    ],
    links: [1, 2].map((desk) => link(["desk", desk, "lamp"], ["lamp", 1, "desk"])),
  });
  const { notes, refused } = await importPath((await siteFor(path)).ctx, path);
  expect(notes).toMatchObject([
    { message: expect.stringMatching(/Only one desk can keep the lamp.*line 2.*line 3/) },
  ]);
  expect(refused).toMatchObject([
    { origin: "desk at entities_00001.jsonl, line 4", reason: expect.stringContaining("code") },
  ]);
});

test("a date that a text field once held is read, unless it could be either of two days", async () => {
  const path = await writeExport({
    schemas: [schema("note", { due: { type: "date" } })],
    entities: ["25 Jan 2020", "03/04/2020"].map((due, index) => entity("note", index + 1, { due })),
  });
  const { ctx, http } = await siteFor(path);
  expect((await importPath(ctx, path)).notes).toMatchObject([
    { message: expect.stringContaining("--date-order") },
  ]);
  await importPath(ctx, path, { dateOrder: "dmy" });
  expect((await http.get("/api/notes")).data).toMatchObject([{ due: "2020-01-25" }, { due: "2020-04-03" }]);
});
