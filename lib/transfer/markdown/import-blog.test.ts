import { writeFileSync } from "node:fs";
import { appendFile, readdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import sharp from "sharp";
import { afterEach, describe, expect, test, vi } from "vitest";
import { FILE_UID } from "@/lib/cms";
import { createTestSite, type TestSite } from "@/lib/testing";
import { importPath } from "..";
import { post, writeBlog } from "../blog-fixtures";
import type { Progress } from "../load/loader";

const picture = await sharp({ create: { width: 8, height: 8, channels: 3, background: "teal" } })
  .png()
  .toBuffer();

const BLOG = {
  "2020-01-02-harbour.md": post(
    "title: Harbour\ndate: 2020-01-02 23:30:00\ncategory: Places\ntags: [sea, boats]\nauthor: Desk\ncover: quay.png\ndescription: Short.",
    "![The quay](quay.png) and [later]({% post_url 2021-05-06-harbour %})",
  ),
  "2021-05-06-harbour.md": post("title: Harbour\ncategory: places\ntags: [Sea]", "![](img/copy.png)"),
  "unfinished.md": post("title: Unfinished\ndraft: true"),
  "quay.png": picture,
  "img/copy.png": picture,
};

async function importInto({ ctx }: TestSite, path: string, options: Parameters<typeof importPath>[2] = {}) {
  return importPath(ctx, path, options);
}

/** Everything that an import can add or change. */
async function stockOf({ http, ctx, dataDir }: TestSite) {
  const read = async (type: string) =>
    (await http.get(`/api/${type}`, { status: "draft", sort: "name" })).data;
  const stored = await readdir(dataDir, { recursive: true });
  return {
    articles: await read("articles"),
    terms: [await read("categories"), await read("tags"), await read("authors")].flat(),
    files: await ctx.documents(FILE_UID).findMany(),
    pictures: stored.filter((path) => path.endsWith(".png")),
  };
}

const names = (entries: { name: string }[]) => entries.map(({ name }) => name);

afterEach(() => vi.unstubAllEnvs());

test.each(["UTC", "Pacific/Kiritimati", "America/Los_Angeles"])(
  "in %s, posts become articles",
  async (zone) => {
    vi.stubEnv("TZ", zone);
    const site = await createTestSite();
    const report = await importInto(site, await writeBlog(BLOG));

    expect(report.added).toEqual({
      categories: ["Places"],
      tags: ["sea", "boats"],
      authors: ["Desk"],
      files: ["quay.png"],
    });
    const { data } = await site.anonymous.get("/api/articles", { populate: "*", sort: "date" });
    const url = data[0].cover.url;
    expect(data).toMatchObject([
      {
        name: "Harbour",
        slug: "harbour",
        date: "2020-01-02T23:30:00.000Z",
        publishedAt: "2020-01-02T23:30:00.000Z",
        excerpt: "Short.",
        content: `![The quay](${url}) and [later](/articles/harbour-2)`,
        category: { name: "Places" },
        tags: [{ name: "sea" }, { name: "boats" }],
        author: { name: "Desk" },
      },
      { name: "Harbour (2)", slug: "harbour-2", date: "2021-05-06T00:00:00.000Z", content: `![](${url})` },
    ]);
    expect(names((await stockOf(site)).articles)).toContain("Unfinished");
  },
);

test("a dry run reports the same as the import, and stores nothing", async () => {
  const site = await createTestSite();
  const folder = await writeBlog(BLOG);
  const rehearsal = await importInto(site, folder, { dryRun: true });

  expect(await stockOf(site)).toEqual({ articles: [], terms: [], files: [], pictures: [] });
  expect(site.events).toEqual([]);
  const report = await importInto(site, folder);
  const created = report.created.map((article) => ({ ...article, documentId: null }));
  expect(rehearsal).toEqual({ ...report, id: null, created, dryRun: true });
});

test("a name or a slug that an article holds, in either of its versions, gets a suffix", async () => {
  const site = await createTestSite();
  const id = await site.http.create("/api/articles", { name: "Harbour" });
  await site.http.put(`/api/articles/${id}`, { name: "Harbour (2)", slug: "harbour-2" }, { status: "draft" });

  expect((await importInto(site, await writeBlog(BLOG))).created).toMatchObject([
    { name: "Harbour (3)", slug: "harbour-3" },
    { name: "Harbour (4)", slug: "harbour-4" },
    { name: "Unfinished" },
  ]);
});

test("copies of a file, names in other scripts and alike posts of another blog are all kept", async () => {
  const site = await createTestSite();
  const text = post("title: 你好\ndate: 2020-01-01");
  const folder = await writeBlog({ "a/你好.md": text, "b/你好.md": text });

  expect((await importInto(site, folder)).created).toHaveLength(2);
  expect((await importInto(site, folder)).created).toEqual([]);
  const other = await importInto(site, await writeBlog({ "你好.md": `${text}More.` }));
  expect(other.created).toMatchObject([{ name: "你好 (3)", slug: "2020-01-01-3" }]);
});

test("a post that the site refuses leaves no term, and stops no other", async () => {
  const site = await createTestSite();
  const long = post(`title: ${"long ".repeat(60)}\ndate: 2019-01-01\ntags: [stray]`);
  const report = await importInto(site, await writeBlog({ ...BLOG, "long.md": long }));

  expect(report.refused).toEqual([{ origin: "long.md", reason: expect.stringMatching("255") }]);
  expect(report.created).toHaveLength(3);
  expect(names((await stockOf(site)).terms)).not.toContain("stray");
});

test("a picture that is damaged or only a pointer is reported, and costs no article", async () => {
  const site = await createTestSite();
  const report = await importInto(
    site,
    await writeBlog({
      "2020-01-01-a.md": post("title: A\ncover: cut.png", "![](pointer.png)"),
      "cut.png": picture.subarray(0, 60),
      "pointer.png": "version 1\noid sha256:00\n",
    }),
  );

  expect(report.notes.map(({ message }) => message)).toEqual([
    expect.stringMatching("cut.png was not uploaded"),
    expect.stringMatching("pointer.png was not uploaded"),
  ]);
  expect(await stockOf(site)).toMatchObject({
    articles: [{ content: "![](pointer.png)" }],
    files: [],
    pictures: [],
  });
});

test("a sample term that a post uses is a sample no longer", async () => {
  const site = await createTestSite();
  const id = await site.http.create("/api/tags", { name: "SEA", sample: true });
  await importInto(site, await writeBlog(BLOG));

  const { data } = await site.http.get(`/api/tags/${id}`, { populate: { articles: { count: true } } });
  expect(data).toMatchObject({ sample: false, articles: { count: 2 } });
});

describe("a second run", () => {
  async function importedSite() {
    const [site, folder] = [await createTestSite(), await writeBlog(BLOG)];
    const { created } = await importInto(site, folder);
    return { site, folder, addresses: created.map(({ documentId }) => `/api/articles/${documentId}`) };
  }

  test("adds and changes nothing after edits, binning and a move of the folder", async () => {
    const {
      site,
      folder,
      addresses: [first = "", second = ""],
    } = await importedSite();
    await site.http.put(first, { name: "Port", slug: "port", content: "An editor's work." });
    await site.http.delete(second);
    await site.http.delete(`/api/tags/${(await site.http.get("/api/tags")).data[0].documentId}`);
    await rename(folder, `${folder}-moved`);
    const before = await stockOf(site);

    const report = await importInto(site, `${folder}-moved`);
    expect(report.alreadyImported.map(({ isBinned }) => isBinned)).toEqual([false, true, false]);
    expect((await importInto(site, join(`${folder}-moved`, "unfinished.md"))).created).toEqual([]);
    expect(await stockOf(site)).toEqual(before);
  });

  test("updates the articles of files that were edited or renamed, but not one that was edited here", async () => {
    const {
      site,
      folder,
      addresses: [first = "", second = ""],
    } = await importedSite();
    await site.http.put(second, { content: "An editor's work." });
    await appendFile(join(folder, "2021-05-06-harbour.md"), "A postscript.");
    await appendFile(join(folder, "2020-01-02-harbour.md"), "A postscript.");
    await rename(join(folder, "unfinished.md"), join(folder, "idea.md"));
    const contentAt = async (address: string) => (await site.http.get(address)).data.content;

    expect(await importInto(site, folder)).toMatchObject({
      created: [],
      updated: [{ name: "Harbour" }, { origin: "idea.md", slug: "unfinished" }],
      alreadyImported: [{ origin: "2021-05-06-harbour.md", hasChanged: true }],
      notes: [{ topic: "edit", message: expect.stringContaining("--overwrite") }, { topic: "template" }],
    });
    expect(await contentAt(first)).toContain("A postscript.");
    expect(await contentAt(second)).toBe("An editor's work.");
    expect((await importInto(site, folder, { overwrite: true })).updated).toMatchObject([
      { name: "Harbour (2)" },
    ]);
    expect(await contentAt(second)).toContain("A postscript.");
  });

  test("links a new post to what is there, as editors have renamed it", async () => {
    const {
      site,
      folder,
      addresses: [first = ""],
    } = await importedSite();
    await site.http.put(first, { slug: "port" });
    const [category] = (await site.http.get("/api/categories")).data;
    await site.http.put(`/api/categories/${category.documentId}`, { name: "Travel" });
    const text = post("title: New\ncategory: Places\ncover: quay.png", "[Back](2020-01-02-harbour.md)");
    await writeFile(join(folder, "2022-01-01-new.md"), text);

    const { created, added } = await importInto(site, folder);
    expect(added).toEqual({ categories: [], tags: [], authors: [], files: [] });
    expect(
      (await site.http.get(`/api/articles/${created[0]?.documentId}`, { populate: "*" })).data,
    ).toMatchObject({
      content: "[Back](/articles/port)",
      category: { name: "Travel" },
      cover: { name: "quay.png" },
    });
  });

  test("brings back, once, an article that was deleted for ever", async () => {
    const {
      site,
      folder,
      addresses: [first = ""],
    } = await importedSite();
    await site.http.delete(first);
    await site.http.delete(`${first}/permanent-delete`);

    expect(names((await importInto(site, folder)).created)).toEqual(["Harbour"]);
    expect((await importInto(site, folder)).created).toEqual([]);
  });

  test.each(["after an interruption", "at the same time"])("%s ends as one whole run does", async (when) => {
    const [site, folder] = [await createTestSite(), await writeBlog(BLOG)];
    if (when === "at the same time") await Promise.all([importInto(site, folder), importInto(site, folder)]);
    else {
      const onProgress = ({ isFirstPass }: Progress) => isFirstPass || expect.unreachable("interrupted");
      await expect(importInto(site, folder, { onProgress })).rejects.toThrow("interrupted");
      expect((await importInto(site, folder)).alreadyImported).not.toEqual([]);
    }

    const { articles, terms, files, pictures } = await stockOf(site);
    expect(names(articles)).toEqual(["Harbour", "Harbour (2)", "Unfinished"]);
    expect([terms.length, files.length, pictures.length]).toEqual([4, 1, 1]);
  });
});

test("a post's text is read again when it is stored, and one that has changed by then is refused", async () => {
  const [site, folder] = [
    await createTestSite(),
    await writeBlog({ "2020-01-02-tides.md": post("title: Tides") }),
  ];
  const onProgress = ({ isFirstPass }: Progress) =>
    isFirstPass && writeFileSync(join(folder, "2020-01-02-tides.md"), post("title: Gulls"));
  expect((await importInto(site, folder, { onProgress })).refused).toMatchObject([
    { reason: "It was changed during the import. Import it again." },
  ]);
});
