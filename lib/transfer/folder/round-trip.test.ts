import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { createFolder, FILE_UID, listSchedule, schedule, uploadFile } from "@/lib/cms";
import { collection, createTestSite, temporaryFolder, writeProject, type TestSite } from "@/lib/testing";
import { exportPath, importPath } from "..";

const picture = await sharp({ create: { width: 600, height: 400, channels: 3, background: "teal" } })
  .png()
  .toBuffer();

/** What the API says of these types, but for numeric ids, which each database gives out for itself. */
async function answersOf({ http }: TestSite, routes: string[], query: object = {}): Promise<unknown> {
  const answers = [];
  for (const route of routes)
    for (const status of ["published", "draft"]) {
      const answer = await http.get(`/api/${route}`, { status, populate: "*", sort: "documentId", ...query });
      expect(answer.status).toBe(200);
      answers.push(answer.data);
    }
  return JSON.parse(JSON.stringify(answers, (key, value) => (key === "id" ? undefined : value)));
}

async function exportOf({ ctx }: TestSite): Promise<string> {
  const folder = join(await temporaryFolder(), "out");
  await exportPath(ctx, folder);
  return folder;
}

test("a publication's export, imported into an empty site, gives the same content", async () => {
  const site = await createTestSite();
  const { http, ctx } = site;
  const file = await uploadFile(ctx, { name: "Quay.png", content: picture, alternativeText: "The quay" });
  const folderId = (await createFolder(ctx, { name: "Coast" })).id;
  await ctx.documents(FILE_UID).update(file.documentId, { data: { folderId, focalPoint: { x: 1, y: 2 } } });
  const category = await http.create("/api/categories", { name: "1.10", description: "No: number" });
  const tags = [
    await http.create("/api/tags", { name: "Sea" }),
    await http.create("/api/tags", { name: "null" }),
  ];
  const content = `---\n\n{{ kept }} ![](${file.url})\n\n`;
  const values = { content, cover: file.id, category, tags: tags.toReversed(), price: 2.5 };
  const harbour = await http.create("/api/articles", { name: "Harbour", ...values });
  await http.put(`/api/articles/${harbour}`, { name: "Harbour, again" }, { status: "draft" });
  await http.post("/api/articles", { name: "你好", kind: "page", content: "a\r\nb" }, { status: "draft" });
  await http.delete(`/api/articles/${await http.create("/api/articles", { name: "Binned" })}`);
  await http.create("/api/products", { name: "Chart", price: 12, inventory: 3, image: file.id });
  await http.put("/api/site-setting", { name: "Shore", navigation: [{ label: "Home", url: "/" }] });
  const plans = [
    { action: "publish", at: "2998-01-01T08:00:00.000Z" },
    { action: "unpublish", at: "2999-01-01T08:00:00.000Z" },
  ];
  const { type } = ctx.documents("api::article.article");
  for (const plan of plans) await schedule(ctx, type, { documentId: harbour, locale: "" }, plan);

  const folder = await exportOf(site);
  const text = await readFile(join(folder, "articles/harbour.md"), "utf8");
  expect(text).toMatch(/^---\ntitle: Harbour\n[^]*\ntags:\n {2}- "null"\n {2}- Sea\n/);
  expect(await readFile(join(folder, String(file.url)))).toEqual(picture);

  const copy = await createTestSite();
  expect(await importPath(copy.ctx, folder)).toMatchObject({
    format: "Masthead export",
    refused: [],
    notes: [],
  });
  const routes = ["articles", "categories", "tags", "products"];
  expect(await answersOf(copy, routes)).toEqual(await answersOf(site, routes));
  expect((await copy.http.get("/api/site-setting", { populate: "*" })).data.navigation).toMatchObject([
    { url: "/" },
  ]);
  expect((await listSchedule(copy.ctx, {})).entries).toMatchObject(plans);
  expect((await copy.api.fetch(new Request(`http://localhost${file.url}`))).status).toBe(200);
  expect((await importPath(copy.ctx, folder)).counts).toMatchObject({ created: 0, updated: 0, refused: 0 });
  await expect(exportPath(ctx, folder)).rejects.toThrow(/not a new or empty folder/);

  await writeFile(join(folder, "articles/harbour.md"), text.replace("{{ kept }}", "Edited"));
  await writeFile(join(folder, "articles/new.md"), "---\ntitle: By hand\ntags: [Sea, Sky]\n---\nText");
  await writeFile(join(folder, "articles/cut.md"), "---\ntitle: Cut");
  expect(await importPath(copy.ctx, folder)).toMatchObject({
    created: [{ name: "By hand", slug: "by-hand", status: "draft" }],
    updated: [{ documentId: harbour }],
    refused: [{ origin: "articles/cut.md", reason: expect.stringContaining("cut off") }],
    notes: [{ message: expect.stringContaining('tag "Sky"') }],
  });
  expect((await listSchedule(copy.ctx, {})).entries).toMatchObject(plans);
});

/** Exports an article whose cover holds these bytes, and imports that into an empty site. */
async function movedWith(bytes: Buffer | string, editManifest = (text: string) => text) {
  const site = await createTestSite();
  const { id, url } = await uploadFile(site.ctx, { name: "Quay.png", content: picture });
  await site.http.create("/api/articles", { name: "Harbour", cover: id });
  const [folder, copy] = [await exportOf(site), await createTestSite()];
  await writeFile(join(folder, String(url)), bytes);
  const manifest = join(folder, "masthead.json");
  await writeFile(manifest, editManifest(await readFile(manifest, "utf8")));
  const report = await importPath(copy.ctx, folder);
  const articles = (await copy.http.get("/api/articles", { populate: "cover" })).data;
  return { url, report, articles, served: await copy.api.fetch(new Request(`http://localhost${url}`)) };
}

test("a file that an upload would refuse comes back as the site held it", async () => {
  const damaged = picture.subarray(0, 120);
  const { url, report, articles, served } = await movedWith(damaged);
  expect(report).toMatchObject({
    refused: [],
    notes: [{ message: expect.stringMatching(/damaged.*kept as it is/) }],
  });
  expect(articles).toMatchObject([{ cover: { url, mime: "image/png", formats: null } }]);
  expect(Buffer.from(await served.arrayBuffer())).toEqual(damaged);
});

test.each([
  ["nothing", ""],
  ["zeros", "\0".repeat(64)],
  ["an error page", "<!doctype html><h1>Not found</h1>"],
  ["a bucket's error", '<?xml version="1.0"?><Error>NoSuchKey</Error>'],
  ["another kind of file", "%PDF-1.7\n"],
])("a cover that holds %s keeps its type, and its article", async (_, bytes) => {
  const { url, report, articles, served } = await movedWith(bytes);
  expect(report).toMatchObject({
    refused: [],
    notes: [{ message: expect.stringContaining("kept as it is") }],
  });
  expect(articles).toMatchObject([{ cover: { url, mime: "image/png", ext: ".png" } }]);
  expect(await served.text()).toBe(bytes);
});

test("where a manifest gives no type, the file's name does", async () => {
  const { articles } = await movedWith("", (text) => text.replace('"mime"', '"other"'));
  expect(articles).toMatchObject([{ cover: { mime: "image/png" } }]);
});

test.each([
  ["text/html", "<script>run()</script>", "text/plain"],
  ["text/javascript", "", "text/plain"],
  ["image/jpeg", picture, "image/png"],
])("a file is not served as %s because a manifest says so", async (mime, bytes, expected) => {
  const { served } = await movedWith(bytes, (text) => text.replace("image/png", mime));
  expect(served.headers.get("content-type")).toBe(expected);
});

test("a project's types keep their locales, zones and links that run in a circle", async () => {
  const localized = { pluginOptions: { i18n: { localized: true } } };
  const project = await writeProject({
    ...collection(
      "walk",
      {
        title: { type: "string", ...localized },
        next: { type: "relation", relation: "manyToOne", target: "api::walk.walk" },
        parts: { type: "dynamiczone", components: ["part.stop"], ...localized },
      },
      { options: { draftAndPublish: true }, ...localized },
    ),
    "src/components/part/stop.json": {
      info: { displayName: "Stop" },
      attributes: {
        facts: { type: "json" },
        walk: { type: "relation", relation: "oneToOne", target: "api::walk.walk" },
      },
    },
  });
  const options = { project, headless: true, settings: { LOCALES: "en,fr" } };
  const site = await createTestSite(options);
  const first = await site.http.create("/api/walks", { title: "Loop" });
  const second = await site.http.create("/api/walks", { title: "Loop", next: first });
  const parts = [{ __component: "part.stop", facts: { a: [1, "2", null] }, walk: second }];
  await site.http.put(`/api/walks/${first}`, { next: second, parts });
  await site.http.put(`/api/walks/${first}`, { title: "Boucle" }, { locale: "fr", status: "draft" });

  const [folder, copy] = [await exportOf(site), await createTestSite(options)];
  expect(await importPath(copy.ctx, folder)).toMatchObject({ refused: [], notes: [] });
  const query = {
    locale: "*",
    sort: "documentId,locale",
    populate: { next: true, parts: { populate: "*" } },
  };
  expect(await answersOf(copy, ["walks"], query)).toEqual(await answersOf(site, ["walks"], query));
  await expect(importPath((await createTestSite()).ctx, folder)).rejects.toThrow(
    /holds walks, which this site lacks/,
  );
});
