import { readdirSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { createTestSite } from "@/lib/testing";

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
