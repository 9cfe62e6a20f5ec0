import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import iconv from "iconv-lite";
import { afterAll, expect, test } from "vitest";
import { linesOf, openText } from "./open-text";
import { parseJson, streamJson } from "./stream-json";

const folder = mkdtempSync(join(tmpdir(), "masthead-text-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function read(bytes: Buffer, encoding?: string) {
  writeFileSync(join(folder, "file"), bytes);
  const { guessed, chunks } = await openText(join(folder, "file"), encoding);
  return { guessed, text: (await Readable.from(chunks()).toArray()).join("") };
}

const collect = (items: AsyncIterable<unknown>) => Readable.from(items).toArray();

test.each(["utf-8", "utf-16le", "utf-16be"])("%s survives the joins between chunks", async (encoding) => {
  const text = `ab${"€😀é".repeat(20_000)}`;
  expect(await read(iconv.encode(text, encoding, { addBOM: true }))).toEqual({ text });
});

test("a code page is noticed however late its first accent comes, and a name settles it", async () => {
  const text = `${"plain\n".repeat(30_000)}Café crème`;
  expect(await read(iconv.encode(text, "windows-1252"))).toEqual({ text, guessed: "windows-1252" });
  expect(await read(iconv.encode("erdő", "windows-1250"), "windows-1250")).toEqual({ text: "erdő" });
});

test("lines end in any way, even across chunks", async () => {
  const chunks = Readable.from(["a\r", "\nb\rc", "c\n\nd\r\r", "\ne"]);
  expect(await collect(linesOf(chunks))).toEqual(["a", "b", "cc", "", "d", "e"]);
});

test("JSON gives the selected values with their paths, and keeps big numbers whole", async () => {
  const chunks = Readable.from(['{"skip":[1],"data":[{"n":90071992', "54740993},2]}\n"]);
  expect(await collect(streamJson(chunks, ["$.data.*"]))).toEqual([
    { path: ["data", 0], value: { n: "9007199254740993" } },
    { path: ["data", 1], value: 2 },
  ]);
  expect(["12", "[1] x", "[1", ""].map(parseJson)).toEqual([12, undefined, undefined, undefined]);
});

test.each([
  ['[\n{"a": 1},\n{"a" 2}]', "mistake on line 3"],
  ['[\n{"a": "b', "cut off"],
  ["[1, 2", "cut off"],
  ["[".repeat(201), "200 levels"],
])("broken JSON is explained (%#)", async (text, message) => {
  await expect(collect(streamJson(Readable.from([text]), ["$.*"]))).rejects.toThrow(message);
});
