import { randomBytes } from "node:crypto";
import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { pack } from "tar-stream";
import { expect, onTestFinished, test } from "vitest";
import { readArchive, unpackArchive, writeTar } from ".";
import { zipOf } from "./zip-fixture";

type Files = Record<string, string | Buffer>;

const tarOf = (files: Files): Promise<Buffer> =>
  buffer(writeTar(Object.entries(files).map(([path, content]) => ({ path, content }))));

async function saved(bytes: Buffer): Promise<{ file: string; folder: string }> {
  const folder = await mkdtemp(path.join(tmpdir(), "masthead-archive-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(path.join(folder, "site"), bytes);
  return { file: path.join(folder, "site"), folder };
}

async function unpack(bytes: Buffer, maxBytes?: number): Promise<string[]> {
  const { file, folder } = await saved(bytes);
  return unpackArchive(file, path.join(folder, "out"), { maxBytes });
}

test.each([
  ["tar", tarOf],
  ["tar.gz", async (files: Files) => gzipSync(await tarOf(files))],
  ["zip", async (files: Files) => zipOf(files)],
])("a %s archive is unpacked whole, within its folder and its limit", async (_kind, packed) => {
  const photo = randomBytes(200_000);
  const bytes = await packed({ "./posts/café.md": "Hello", "photo.jpg": photo, empty: "" });
  const { file, folder } = await saved(bytes);
  expect(await unpackArchive(file, path.join(folder, "out"))).toEqual([
    "posts/café.md",
    "photo.jpg",
    "empty",
  ]);
  expect((await readFile(path.join(folder, "out/photo.jpg"))).equals(photo)).toBe(true);

  const unread: number[] = [];
  for await (const entry of readArchive(file)) unread.push(entry.size);
  expect(unread).toEqual([5, 200_000, 0]);

  for (const length of [1024, 100_000, bytes.length - 5]) {
    await expect(unpack(bytes.subarray(0, length))).rejects.toThrow("site is cut off or damaged");
  }
  await expect(unpack(bytes, 100_000)).rejects.toThrow("unpacks to more than 1 MB");

  for (const name of ["../escaped", "a/../../escaped", "..\\escaped", `${folder}/escaped`, "C:/escaped"]) {
    await writeFile(file, await packed({ [name]: "x" }));
    await expect(unpackArchive(file, path.join(folder, "out"))).rejects.toThrow("leads outside");
  }
  expect(await readdir(folder)).toEqual(["out", "site"]);
});

test("links, altered bytes and other kinds of file are refused", async () => {
  const linked = pack();
  linked.entry({ name: "link", type: "symlink", linkname: "elsewhere" });
  linked.finalize();
  await expect(unpack(await buffer(linked as AsyncIterable<Buffer>))).rejects.toThrow("is a link");
  await expect(unpack(zipOf({ link: "elsewhere" }, 0o120777))).rejects.toThrow("is a link");

  const altered = zipOf({ a: randomBytes(1000) });
  altered.fill(0, 500, 510);
  await expect(unpack(altered)).rejects.toThrow("damaged");

  await expect(unpack(Buffer.from("name,price"))).rejects.toThrow("site is not a tar archive");
  await expect(unpack(gzipSync("text ".repeat(200)))).rejects.toThrow("site is not a tar archive");
});

test("a tar is not finished when a file turns out shorter than stated", async () => {
  const content = { size: 10, body: Readable.from([Buffer.from("short")]) };
  await expect(buffer(writeTar([{ path: "a", content }]))).rejects.toThrow();
});
