import { readdir } from "node:fs/promises";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test, vi } from "vitest";
import { parseSettings } from "@/lib/server/settings";
import { backUpSite, restoreSite } from "@/lib/server/site/backups";
import { createTestSite, storageSettings, temporaryFolder, type TestSite } from "@/lib/testing";
import { ORIGIN } from "@/lib/testing/caller";
import { startS3, type TestStore } from "@/lib/testing/s3";
import { exportPath, importPath } from "@/lib/transfer";

const picture = await sharp({ create: { width: 600, height: 400, channels: 3, background: "teal" } })
  .png()
  .toBuffer();
const hangUp: TestStore["fault"] = (request) => request.socket.destroy();

function upload({ http }: TestSite, name: string, content: Buffer | string, query?: object) {
  const body = new FormData();
  body.set("files", new File([Buffer.from(content)], name));
  return http.send("POST", "/api/upload", { body, query });
}

async function download({ api }: TestSite, url: string): Promise<Buffer> {
  return Buffer.from(await (await api.fetch(new Request(ORIGIN + url))).arrayBuffer());
}

async function purge({ http }: TestSite, { documentId }: { documentId: string }): Promise<void> {
  await http.delete(`/api/upload/files/${documentId}`);
  expect((await http.delete(`/api/upload/files/${documentId}/permanent-delete`)).error).toBeUndefined();
}

test("uploads are kept in the bucket alone, served whole or in part, replaced, and gone once purged", async () => {
  const store = await startS3();
  const site = await createTestSite({ settings: { ...store.settings, S3_PREFIX: "/sites/news/" } });
  const [file] = (await upload(site, "Quay.png", picture)).body;
  const urls = [file, file.formats.small, file.formats.thumbnail].map(({ url }) => url);
  expect(await store.keys()).toEqual(urls.map((url) => url.replace("/uploads", "sites/news")).sort());
  expect(await readdir(join(site.dataDir, "uploads"))).toEqual([]);
  expect(await download(site, file.url)).toEqual(picture);

  const [notes] = (await upload(site, "notes.txt", "0123456789")).body;
  const part = await site.anonymous.send("GET", notes.url, { headers: { Range: "bytes=2-4" } });
  expect([part.status, part.body, part.headers.get("content-range")]).toEqual([206, "234", "bytes 2-4/10"]);
  const replaced = (await upload(site, "notes.txt", "Second thoughts", { id: notes.id })).body;
  expect((await site.anonymous.get(replaced.url)).body).toBe("Second thoughts");

  await purge(site, file);
  await site.ctx.outbox.deliverDue();
  const [binnedCopy] = (await site.http.get("/api/upload/files/bin")).data;
  expect(await store.keys()).toEqual(
    [replaced, binnedCopy].map(({ url }) => url.replace("/uploads", "sites/news")).sort(),
  );
});

test("a stumble is retried; a dead store is a 503 for files alone, and all goes on when it is back", async () => {
  vi.spyOn(console, "error").mockReturnValue();
  const store = await startS3();
  const site = await createTestSite({ settings: store.settings });
  let stumbles = 2;
  store.fault = (_request, response) => stumbles-- > 0 && response.writeHead(500).end();
  const [kept] = (await upload(site, "kept.txt", "Kept")).body;
  const [unwanted] = (await upload(site, "unwanted.txt", "Unwanted")).body;
  const [returning] = (await upload(site, "returning.txt", "Returning")).body;

  store.fault = hangUp;
  const unavailable = { status: 503, message: "The file store is not available (ECONNRESET)." };
  expect((await site.anonymous.get(kept.url)).error).toMatchObject(unavailable);
  expect((await upload(site, "late.txt", "Late")).error).toMatchObject({ status: 503 });
  expect((await site.http.get("/api/upload/files")).body).toHaveLength(3);
  for (const file of [unwanted, returning]) await purge(site, file);
  await site.ctx.outbox.deliverDue();

  // As an import would, this gives a purged file's address to a new entry.
  const { hash, ext, mime, url, size, provider } = returning;
  await site.ctx
    .documents("plugin::upload.file")
    .create({ data: { name: "returning.txt" } }, { hash, ext, mime, url, size, provider });
  store.fault = () => false;
  site.passDays(1);
  await site.ctx.outbox.deliverDue();
  expect((await store.keys()).map((key) => `/uploads/${key}`)).toEqual([kept.url, returning.url]);
  expect((await site.anonymous.get(kept.url)).body).toBe("Kept");

  // The sizes that were stored before the original was refused are not left behind.
  store.fault = ({ method, url }, response) =>
    method === "PUT" &&
    url?.startsWith("/media/quay") &&
    response.writeHead(403).end("<Code>QuotaExceeded</Code>");
  expect((await upload(site, "quay.png", picture)).error.message).toContain("QuotaExceeded");
  expect(await store.keys()).toHaveLength(2);
});

test("backups, exports, imports and dry runs carry files to and from a bucket, and never pass over a dead one", async () => {
  const [store, folder] = [await startS3(), await temporaryFolder()];
  const site = await createTestSite({ settings: store.settings });
  const [file] = (await upload(site, "Quay.png", picture)).body;
  const settingsOf = async (dataDir: string, more: object) =>
    parseSettings({ ...(await storageSettings(dataDir)), ...more });
  const [backup, exported] = [join(folder, "site.tar.gz"), join(folder, "export")];
  const noBucket = await settingsOf(site.dataDir, { ...store.settings, S3_BUCKET: "misspelt" });
  await expect(backUpSite(noBucket, backup)).rejects.toThrow("NoSuchBucket");
  await backUpSite(await settingsOf(site.dataDir, store.settings), backup);
  await exportPath(site.ctx, exported);

  const [dataDir, restored] = [await temporaryFolder(), { ...store.settings, S3_PREFIX: "restored" }];
  await restoreSite(await settingsOf(dataDir, restored), backup);
  expect(await download(await createTestSite({ dataDir, settings: restored }), file.url)).toEqual(picture);

  const other = await createTestSite({ settings: { ...store.settings, S3_PREFIX: "imported" } });
  const before = await store.keys();
  await importPath(other.ctx, exported, { dryRun: true });
  expect(await store.keys()).toEqual(before);
  store.fault = hangUp;
  await expect(importPath(other.ctx, exported, {})).rejects.toThrow("The file store is not available");
  store.fault = () => false;
  await importPath(other.ctx, exported, {});
  expect(await download(other, file.url)).toEqual(picture);
});
