import { readFile, rename, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import sharp from "sharp";
import { expect, test } from "vitest";
import { FILE_UID, isDictionary, uploadFile, type Context } from "@/lib/cms";
import { createTestSite, restaurantModel, temporaryFolder } from "@/lib/testing";
import { exportPath, importPath } from "../..";

async function upload(ctx: Context) {
  const bytes = await sharp({ create: { width: 4, height: 4, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  return uploadFile(ctx, {
    name: "the quay.png",
    content: Readable.from([bytes]),
    alternativeText: "A quay",
  });
}

/** Both versions of every entry, without what each site makes up for itself. */
async function contentOf(ctx: Context, uid: string, params: object): Promise<unknown> {
  const read = (status: string) => ctx.documents(uid).findMany({ ...params, status, sort: "name" });
  const json = JSON.stringify([await read("draft"), await read("published")], (_, value: unknown) =>
    isDictionary(value)
      ? { ...value, id: undefined, ...("alternativeText" in value && { documentId: undefined }) }
      : value,
  );
  return JSON.parse(json.replace(/\/uploads\/[\w.]+/g, "/uploads/file"));
}

async function moved(from: Context, to: Context, type: string, extension: string): Promise<string> {
  const path = join(await temporaryFolder(), `${type}.${extension}`);
  await exportPath(from, path, { type });
  expect((await importPath(to, path, { type })).refused).toEqual([]);
  return path;
}

const named = { fields: ["name"] };
const picture = { fields: ["name", "alternativeText"] };

test.each(["csv", "json"])("an export as %s gives an empty site the same content", async (extension) => {
  const [{ ctx }, empty] = [await createTestSite(restaurantModel), await createTestSite(restaurantModel)];
  const create = (name: string, data: object, status = "published") =>
    ctx.documents(`api::${name}.${name}`).create({ status, data: { ...data } });
  const [file, chef, city] = [
    await upload(ctx),
    await create("chef", { name: "Ada" }),
    await create("city", { name: "Bath" }),
  ];
  const cuisine = await create("cuisine", { name: "Hot, sour", slug: "hot" });
  const { documentId } = await create("restaurant", {
    ...{
      name: '=Nok "1"',
      slug: "nok",
      summary: "'+44",
      story: `    code\n\n![Quay](${String(file.url)})\n`,
      rating: 1.234,
    },
    ...{
      guestsServed: "-9007199254740993",
      takeaway: null,
      openedOn: "2019-04-03",
      opensAt: "18:30",
      extras: "12",
    },
    ...{
      description: [{ type: "paragraph", children: [{ type: "text", text: "Hi" }] }],
      internalNote: "Key",
    },
    ...{ headChef: chef.documentId, city: city.documentId, cuisines: [cuisine.documentId], cover: file.id },
    address: { street: "Quay 1", geo: { lat: 1.5, lng: -2 } },
    sections: [
      { __component: "section.photos", images: [file.id] },
      { __component: "section.quote", words: "Eat", chef: chef.documentId },
    ],
  });
  const uid = "api::restaurant.restaurant";
  await ctx.documents(uid).update(documentId, { status: "draft", data: { seats: 12 } });
  await create("restaurant", { name: "Unopened" }, "draft");
  const [soup, bread] = [
    await create("dish", { name: "Soup", slug: "soup" }),
    await create("dish", { name: "Bread", slug: "bread" }),
  ];
  const dishes = ctx.documents("api::dish.dish");
  await dishes.update(soup.documentId, { status: "published", data: { pairings: [bread.documentId] } });
  await dishes.update(soup.documentId, {
    status: "draft",
    locale: "fr",
    data: { name: "Soupe", slug: "soupe" },
  });

  const path = await moved(ctx, empty.ctx, "restaurants", extension);
  await moved(ctx, empty.ctx, "dishes", extension);

  const sections = {
    on: {
      "section.photos": { populate: { images: picture } },
      "section.quote": { populate: { chef: named } },
    },
  };
  const populate = {
    headChef: named,
    cuisines: { fields: ["name", "slug"] },
    cover: picture,
    address: { populate: "*" },
    sections,
  };
  expect(await contentOf(empty.ctx, uid, { populate })).toEqual(await contentOf(ctx, uid, { populate }));
  const everyDish = { locale: "*", populate: { pairings: named } };
  expect(await contentOf(empty.ctx, dishes.type.uid, everyDish)).toEqual(
    await contentOf(ctx, dishes.type.uid, everyDish),
  );
  expect(await empty.ctx.documents(uid).count({ filters: { city: { name: "Bath" } } })).toBe(1);
  expect((await importPath(empty.ctx, path, { type: "restaurants" })).counts).toMatchObject({
    created: 0,
    updated: 0,
  });

  expect((await importPath(ctx, path, { type: "restaurants" })).counts).toMatchObject({
    created: 0,
    refused: 0,
  });
  expect(await ctx.documents(FILE_UID).count()).toBe(1);
});

/** Exports an article for each of these covers, whose bytes are then what a damaged site would hold. */
async function exportWith(covers: Record<string, Buffer | string>, extension = "csv"): Promise<string> {
  const { ctx, http } = await createTestSite();
  const path = join(await temporaryFolder(), `out.${extension}`);
  const files = [];
  for (const [name, bytes] of Object.entries(covers)) {
    const { id, documentId, hash } = await upload(ctx);
    await ctx.documents(FILE_UID).update(documentId, { data: { name } });
    await http.create("/api/articles", { name, cover: id });
    files.push({ file: join(dirname(path), "out-files", String(hash), name), bytes });
  }
  await exportPath(ctx, path, { type: "articles" });
  for (const { file, bytes } of files) await writeFile(file, bytes);
  return path;
}

async function intoEmptySite(path: string) {
  const site = await createTestSite();
  const report = await importPath(site.ctx, path, { type: "articles" });
  expect(report.refused).toEqual([]);
  const articles = (await site.http.get("/api/articles", { populate: "cover", sort: "name" })).data;
  return { ...site, articles, notes: report.notes.map(({ message }) => message) };
}

const cutOff = Buffer.from("89504e470d0a1a0a0000000d4948445200000004", "hex");

test.each(["csv", "json"])("a damaged image comes back from %s as the site held it", async (extension) => {
  const covers = {
    "cut.png": cutOff,
    "empty.jpg": "",
    "empty.png": "",
    "page.png": "<!doctype html><script>run()</script>",
    "xml.png": '<?xml version="1.0"?><Error>NoSuchKey</Error>',
    "zeros.png": Buffer.alloc(64),
  };
  const path = await exportWith(covers, extension);
  const { ctx, api, articles, notes } = await intoEmptySite(path);
  expect(notes).toEqual(Object.keys(covers).map(() => expect.stringContaining("kept as it is")));
  for (const [index, [name, bytes]] of Object.entries(covers).entries()) {
    expect(articles[index].cover).toMatchObject({ name, alternativeText: "A quay" });
    const served = await api.fetch(new Request(`http://localhost${articles[index].cover.url}`));
    expect(served.headers.get("content-type")).toBe(name === "empty.jpg" ? "image/jpeg" : "image/png");
    expect(Buffer.from(await served.arrayBuffer())).toEqual(Buffer.from(bytes));
  }
  await importPath(ctx, path, { type: "articles" });
  expect(await ctx.documents(FILE_UID).count()).toBe(6);
});

test("a damaged file is never given a type that can run script, and does not cost its entry", async () => {
  const script = "<html><script>run()</script></html>";
  const path = await exportWith({ "a.svg": script, "b.svg": "", "c.html": script, d: "" });
  const { ctx, articles, notes } = await intoEmptySite(path);
  expect(articles).toMatchObject(Array(4).fill({ cover: null }));
  expect(notes.filter((note) => note.includes("no kind that cover takes"))).toHaveLength(4);
  expect(await ctx.documents(FILE_UID).count()).toBe(4);
  for (const { mime } of await ctx.documents(FILE_UID).findMany({})) expect(mime).toBe("text/plain");
});

test("a Git LFS pointer in an export is not taken for a damaged image", async () => {
  const path = await exportWith({ "quay.png": "version https://git-lfs.github.com/spec/v1\noid sha256:0\n" });
  expect(await intoEmptySite(path)).toMatchObject({
    articles: [{ cover: null }],
    notes: [expect.stringContaining("git lfs pull")],
  });
});

test("a sound image is not replaced by a copy that has been damaged since", async () => {
  const sound = await sharp({ create: { width: 4, height: 4, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  const path = await exportWith({ "quay.png": sound });
  const { ctx, http, articles } = await intoEmptySite(path);
  const table = await readFile(path, "utf8");
  await writeFile(join(dirname(path), /out-files\/\w+\/quay\.png/.exec(table)?.[0] ?? ""), cutOff);
  await writeFile(path, table.replace(/(?<!\/)quay\.png/, "Renamed"));

  const { notes } = await importPath(ctx, path, { type: "articles" });
  expect(notes).toMatchObject([{ message: expect.stringContaining("earlier import stays") }]);
  expect((await http.get("/api/articles", { populate: "cover" })).data).toMatchObject([
    { name: "Renamed", cover: { id: articles[0].cover.id } },
  ]);
  expect(await ctx.documents(FILE_UID).count()).toBe(1);
});

test("a damaged image that no export wrote is left out, though its folder looks like an export's", async () => {
  const path = await exportWith({ "cut.png": cutOff });
  const table = await readFile(path, "utf8");
  const [folder = ""] = /out-files\/\w+/.exec(table) ?? [];
  await rename(join(dirname(path), folder), join(dirname(path), "out-files/SKU-1"));
  await writeFile(path, table.replace(folder, "out-files/SKU-1"));
  expect(await intoEmptySite(path)).toMatchObject({
    articles: [{ cover: null }],
    notes: [expect.stringMatching(/not uploaded.*damaged/)],
  });
});

test("a cell that begins like a formula stays text, and a negative number stays a number", async () => {
  const { ctx } = await createTestSite(restaurantModel);
  const data = { name: "=1+1", slug: "sum", summary: "@risk", story: "- item", averageBill: -2 };
  await ctx.documents("api::restaurant.restaurant").create({ data });
  const path = join(await temporaryFolder(), "out.csv");
  expect(await exportPath(ctx, path, { type: "restaurants" })).toMatchObject({ counts: { restaurants: 1 } });
  expect(await readFile(path, "utf8")).toMatch(/\r\n"'=1\+1","sum","'@risk","'- item",.*,-2,/);
  await expect(exportPath(ctx, path)).rejects.toThrow(/A table holds one type. Pass --type/);
});
