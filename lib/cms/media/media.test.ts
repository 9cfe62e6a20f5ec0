import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { createClient } from "@/lib/client";
import { receiveFile, registerFile, uploadFile } from "@/lib/cms";
import { grantToRole } from "@/lib/members";
import { createTestSite } from "@/lib/testing";
import { ORIGIN } from "@/lib/testing/caller";

const picture = (width, height) => sharp({ create: { width, height, channels: 3, background: "teal" } });

async function library() {
  const site = await createTestSite();
  const upload = (files, fields = {}) => {
    const body = new FormData();
    for (const [name, content] of Object.entries(files)) body.append("files", new File([content], name));
    for (const [name, value] of Object.entries(fields)) body.set(name, value);
    return site.http.send("POST", "/api/upload", { body });
  };
  return { ...site, upload, stored: () => readdirSync(join(site.dataDir, "uploads")) };
}

test("an image gets the smaller sizes that it is large enough for, the right way up", async () => {
  const { upload, anonymous } = await library();
  const sideways = await picture(600, 900).withMetadata({ orientation: 6 }).jpeg().toBuffer();

  const [file] = (await upload({ "Été 2026.png": sideways })).body;

  expect(file).toMatchObject({
    name: "Été 2026.png",
    mime: "image/jpeg",
    ext: ".jpg",
    width: 900,
    height: 600,
  });
  expect(Object.keys(file.formats)).toEqual(["thumbnail", "small", "medium"]);
  expect(file.formats.medium).toMatchObject({ width: 750, height: 500 });
  expect((await anonymous.get(file.formats.small.url)).headers.get("content-type")).toBe("image/jpeg");
});

test("an SVG that declares entities is a picture, even if they would expand without end", async () => {
  const { ctx } = await createTestSite();
  const svg = (entities: string, text: string) => ({
    name: "logo.svg",
    content: Buffer.from(`<?xml version="1.0"?>\n<!DOCTYPE svg [\n${entities}\n]>
      <svg xmlns="http://www.w3.org/2000/svg" width="4" height="6"><text>${text}</text></svg>`),
  });
  const logo = await uploadFile(ctx, svg('<!ENTITY e0 "Quay">', "&e0;"));
  expect(logo).toMatchObject({ mime: "image/svg+xml", width: 4, height: 6 });

  const tenfold = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
  const endless = await uploadFile(ctx, svg(`<!ENTITY e0 "Quay">${tenfold.join("")}`, "&e12;"));
  expect(endless).toMatchObject({ mime: "image/svg+xml", width: null });
});

test("SVG and HTML are served so that they cannot run script", async () => {
  const { upload, anonymous } = await library();
  const files = await upload({
    "logo.png":
      '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><script>alert(1)</script></svg>',
    "page.html": "<!doctype html><script>alert(1)</script>",
  });

  expect(files.body.map(({ mime }) => mime)).toEqual(["image/svg+xml", "text/plain"]);
  for (const { url } of files.body) {
    const { headers } = await anonymous.get(url);
    expect(headers.get("content-security-policy")).toMatch(/^sandbox; default-src 'none'/);
    expect(headers.get("x-content-type-options")).toBe("nosniff");
  }
});

test("a file is served in ranges, and only by its own address", async () => {
  const { upload, anonymous } = await library();
  const [{ url }] = (await upload({ "notes.txt": "0123456789" })).body;

  expect(await anonymous.send("GET", url, { headers: { Range: "bytes=2-4" } })).toMatchObject({
    status: 206,
    body: "234",
  });
  expect((await anonymous.send("GET", url, { headers: { Range: "bytes=20-" } })).status).toBe(416);
  const weakened = `W/${(await anonymous.get(url)).headers.get("etag")}`;
  expect((await anonymous.send("GET", url, { headers: { "If-None-Match": weakened } })).status).toBe(304);
  for (const path of [url.replace(".txt", ".html"), "/uploads/..%2Fmasthead.db"])
    expect((await anonymous.get(path)).status).toBe(404);
});

test("a refused upload keeps none of its files", async () => {
  const { upload, http, stored } = await library();
  const good = await picture(800, 800).png().toBuffer();
  const refused = [
    await upload({ "good.png": good, "cut.png": good.subarray(0, 200), "after.png": good }),
    await upload({ "empty.txt": "" }),
    await upload({ "good.png": good }, { fileInfo: '{"url":"/elsewhere"}' }),
    await upload({ "good.png": good }, { ref: "api::article.article", refId: "1", field: "nothing" }),
    await http.send("POST", "/api/upload", { body: {} }),
  ];

  expect(refused.map(({ status }) => status)).toEqual([400, 400, 400, 404, 400]);
  expect([(await http.get("/api/upload/files")).body, stored()]).toEqual([[], []]);
});

test("uploading into a field does not publish the rest of a draft", async () => {
  const { upload, http } = await library();
  const { id, documentId } = (await http.post("/api/articles", { name: "Live" })).data;
  const path = `/api/articles/${documentId}`;
  await http.put(path, { name: "Unreleased" }, { status: "draft" });

  await upload(
    { "cover.png": await picture(4, 4).png().toBuffer() },
    { ref: "api::article.article", refId: id, field: "cover" },
  );

  expect((await http.get(path)).data.name).toBe("Live");
  expect((await http.get(path, { status: "draft", populate: "cover" })).data.cover.name).toBe("cover.png");
});

test("a deleted file waits in the bin with its links, and its bytes go when it is purged", async () => {
  const { upload, http, anonymous, stored } = await library();
  const [file] = (await upload({ "cover.png": await picture(600, 400).png().toBuffer() })).body;
  const path = `/api/articles/${await http.create("/api/articles", { name: "Covered", cover: file.id })}?populate=cover`;
  const seen = async () => [
    (await anonymous.get(path)).data.cover?.id,
    (await anonymous.get(file.formats.small.url)).status,
  ];

  await http.delete(`/api/upload/files/${file.id}`);
  expect(await seen()).toEqual([undefined, 404]);
  expect((await http.get("/api/upload/files/bin")).data).toMatchObject([{ id: file.id, deleted: true }]);
  await http.put(`/api/upload/files/bin/${file.id}/recover`);
  expect(await seen()).toEqual([file.id, 200]);

  await http.delete(`/api/upload/files/${file.id}`);
  await http.delete(`/api/upload/files/${file.documentId}/permanent-delete`);
  expect(stored()).toEqual([]);
});

test("purging a file spares the bytes that an import has given another", async () => {
  const { ctx, http, anonymous, stored } = await library();
  const content = await picture(600, 400).png().toBuffer();
  async function imported() {
    const received = await receiveFile(ctx, { name: "a.png", content }, { hash: "a_1", suffix: ".png" });
    return `/api/upload/files/${(await registerFile(ctx, received, {})).documentId}`;
  }
  const first = await imported();
  await http.delete(first);
  const second = await imported();

  expect((await http.delete(`${first}/permanent-delete`)).status).toBe(204);
  for (const key of ["a_1.png", "small_a_1.png"])
    expect((await anonymous.get(`/uploads/${key}`)).status).toBe(200);
  await http.delete(second);
  await http.delete(`${second}/permanent-delete`);
  expect(stored()).toEqual([]);
});

test("a replaced file keeps its links and addresses, and its earlier content waits in the bin", async () => {
  const { upload, http, anonymous, stored } = await library();
  const [file] = (
    await upload(
      { "cover.png": await picture(800, 400).png().toBuffer() },
      { fileInfo: '{"alternativeText":"Teal"}' },
    )
  ).body;
  const article = await http.create("/api/articles", { name: "Covered", cover: file.id });
  const replace = async (name, content, info = "{}") => {
    const body = new FormData();
    body.set("files", new File([content], name));
    body.set("fileInfo", info);
    return http.send("POST", `/api/upload?id=${file.id}`, { body });
  };
  const jpeg = await picture(600, 600).jpeg().toBuffer();
  const movedTo = async (url) => (await anonymous.get(url)).headers.get("location");

  const before = stored();
  expect([
    (await replace("notes.txt", "Words")).status,
    (await replace("new.jpg", jpeg, '{"name":7,"focalPoint":1}')).status,
  ]).toEqual([400, 400]);
  expect(stored()).toEqual(before);

  const second = (await replace("new.jpg", jpeg)).body;
  const third = (await replace("newer.jpg", jpeg)).body;
  expect(third).toMatchObject({
    id: file.id,
    name: "cover.jpg",
    alternativeText: "Teal",
    width: 600,
    hash: file.hash,
  });
  expect(Object.keys(third)).toEqual(Object.keys(file));
  expect((await anonymous.get(`/api/articles/${article}?populate=cover`)).data.cover.url).toBe(third.url);
  expect((await anonymous.get(third.url)).headers.get("content-type")).toBe("image/jpeg");
  expect(
    await Promise.all([file.url, second.url, file.formats.small.url, file.formats.medium.url].map(movedTo)),
  ).toEqual([third.url, third.url, third.formats.small.url, third.url]);

  const earlier = (await http.get("/api/upload/files/bin", { sort: "id" })).data;
  expect(earlier).toMatchObject([
    { name: "cover (replaced).png", width: 800, size: file.size },
    { name: "cover (replaced).jpg" },
  ]);
  await http.put(`/api/upload/files/bin/${earlier[0].id}/recover`);
  expect((await anonymous.get(earlier[0].url)).headers.get("content-type")).toBe("image/png");
  expect(stored()).toHaveLength(4 + 3 + 3);
});

test("a visitor learns the sizes of the pictures that a text names, and nothing else of the library", async () => {
  const { upload, http, anonymous, api } = await library();
  const [photo, moving, notes, binned] = (
    await upload({
      "photo.png": await picture(600, 300).png().toBuffer(),
      "moving.gif": await picture(600, 200).gif().toBuffer(),
      "notes.txt": "Words",
      "binned.png": await picture(9, 9).png().toBuffer(),
    })
  ).body;
  await http.delete(`/api/upload/files/${binned.id}`);
  const { small, thumbnail } = photo.formats;
  const text = [small, moving, notes, binned, { url: `https://other.example${photo.url}` }]
    .map(({ url }) => `![](${url})`)
    .join("\n");
  const { picturesIn } = createClient({ baseUrl: ORIGIN, fetch: api.fetch });
  expect(await picturesIn(text)).toEqual([
    {
      src: small.url,
      width: 500,
      height: 250,
      sources: [photo, thumbnail, small].map(({ url, width }) => ({ url, width })),
    },
    { src: moving.url, width: 600, height: 200, sources: [] },
  ]);

  const keys = Array.from({ length: 101 }, (_, index) => `${index}.png`);
  expect(await picturesIn(keys.map((key) => `![](/uploads/${key})`).join("") + text)).toEqual([]);
  for (const query of [{ keys }, {}, { keys: [{ $ne: "" }] }])
    expect((await anonymous.get("/api/_pictures", query)).status).toBe(400);
});

test("a file that has changed since its caller saw it is not replaced", async () => {
  const { upload, http, anonymous, stored } = await library();
  const [file] = (await upload({ "notes.txt": "First" })).body;
  const replace = (content, revision) => {
    const body = new FormData();
    body.set("files", new File([content], "notes.txt"));
    return http.send("POST", `/api/upload?id=${file.id}`, { body, headers: { "If-Match": `"${revision}"` } });
  };
  const { url } = (await replace("Second", 1)).body;
  const before = stored();

  expect((await replace("Third", 1)).status).toBe(412);
  expect((await anonymous.get(url)).body).toBe("Second");
  expect(stored()).toEqual(before);
  expect((await http.get("/api/upload/files/bin")).data).toHaveLength(1);
  expect((await replace("Third", 2)).status).toBe(200);
});

test.each([0, 100])(
  "an image cut off at %i bytes is replaced, and waits in the bin as it was",
  async (length) => {
    const { upload, http, anonymous, dataDir } = await library();
    const whole = await picture(600, 400).png().toBuffer();
    const [file] = (await upload({ "cover.png": whole })).body;
    // An import from Strapi, or a restore, stores bytes without reading them.
    const damaged = whole.subarray(0, length);
    writeFileSync(join(dataDir, file.url), damaged);
    const body = new FormData();
    body.set("files", new File([whole], "cover.png"));

    expect((await http.send("POST", `/api/upload?id=${file.id}`, { body })).error).toBeUndefined();

    const [earlier] = (await http.get("/api/upload/files/bin")).data;
    await http.put(`/api/upload/files/bin/${earlier.id}/recover`);
    expect(earlier.mime).toBe("image/png");
    expect(readFileSync(join(dataDir, earlier.url))).toEqual(damaged);
    expect((await anonymous.get(earlier.formats.small.url)).status).toBe(200);
  },
);

test("an author cannot change the live site through a file of their own", async () => {
  const { http, anonymous, signIn, stored } = await library();
  const author = await signIn("author");
  const send = (parts, query = {}) => {
    const body = new FormData();
    for (const [name, value] of Object.entries<string | File>(parts)) body.set(name, value);
    return author.send("POST", "/api/upload", { body, query });
  };
  const files = new File([await picture(4, 4).png().toBuffer()], "dot.png");
  const [{ id, url }] = (await send({ files })).body;
  const attempts = async (text) => [
    (await send({ files }, { id })).status,
    (await send({ fileInfo: JSON.stringify({ caption: text }) }, { id })).status,
    (await send({ fileInfo: JSON.stringify({ name: text, alternativeText: "" }) }, { id })).status,
  ];
  expect((await anonymous.get(url)).headers.get("cache-control")).toBe("public, max-age=0, must-revalidate");

  for (const [name, use] of Object.entries({ Cover: { cover: id }, Text: { content: `![](${url})` } })) {
    const article = await author.create("/api/articles", { name, ...use }, { status: "draft" });
    expect(await attempts(`${name} in a draft`)).toEqual([200, 200, 200]);
    await http.put(`/api/articles/${article}/publish`);
    const before = stored();
    expect([await attempts("Live"), stored()]).toEqual([[403, 403, 200], before]);
    await http.put(`/api/articles/${article}/unpublish`);
  }
});

test("folders keep order without hiding or losing a file, and only staff see them", async () => {
  const { upload, http, anonymous, signIn } = await library();
  const folders = "/api/_staff/media/folders";
  const make = (name, parentId?) => http.send("POST", folders, { body: { name, parentId } });
  const names = async (query) =>
    (await http.get("/api/_staff/media/files", query)).data.map(({ name }) => name);
  const outer = (await make("Covers")).data.id;
  const inner = (await make("2026", outer)).data.id;
  const into = (folderId) => ({ fileInfo: JSON.stringify({ folderId }) });
  const [dot] = (await upload({ "dot.png": await picture(4, 4).png().toBuffer() }, into(inner))).body;
  const [binned] = (await upload({ "binned.txt": "Words" }, into(inner))).body;
  await upload({ "notes.txt": "Words" });
  await http.delete(`/api/upload/files/${binned.id}`);

  expect(dot).not.toHaveProperty("folderId");
  expect([
    await names({ folder: "top" }),
    await names({ folder: inner }),
    await names({ _q: "dot" }),
    await names({ kinds: ["files"] }),
  ]).toEqual([["notes.txt"], ["dot.png"], ["dot.png"], ["notes.txt"]]);
  const author = await signIn("author");
  const refused = [
    await make("covers"),
    await make("a/b"),
    await make("Orphan", 999),
    await http.send("PUT", `${folders}/${outer}`, { body: { parentId: inner } }),
    await upload({ "lost.txt": "Words" }, into(999)),
    await upload({ "off.txt": "Words" }, { fileInfo: '{"focalPoint":{"x":101,"y":0}}' }),
    await anonymous.get(folders),
    await author.delete(`${folders}/${inner}`),
    await author.send("POST", `/api/upload?id=${dot.id}`, { body: new FormData() }),
  ];
  expect(refused.map(({ status }) => status)).toEqual([400, 400, 400, 400, 400, 400, 403, 403, 403]);

  await http.delete(`${folders}/${inner}`);
  await http.put(`/api/upload/files/bin/${binned.id}/recover`);
  expect((await http.get(folders)).data).toEqual([{ id: outer, name: "Covers", parentId: null, files: 2 }]);
});

test("a visitor who may upload cannot replace what another visitor sent", async () => {
  const { ctx, anonymous, stored } = await library();
  await grantToRole(ctx, "public", ["plugin::upload.content-api.upload"]);
  const body = new FormData();
  body.set("files", new File(["Words"], "notes.txt"));
  const [{ id }] = (await anonymous.send("POST", "/api/upload", { body })).body;

  expect((await anonymous.send("POST", "/api/upload", { body, query: { id } })).status).toBe(403);
  expect(stored()).toHaveLength(1);
});
