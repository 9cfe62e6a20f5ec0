import { once } from "node:events";
import { request } from "node:http";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { expect, test } from "@playwright/test";
import sharp from "sharp";
import { startServer, type Server } from "./support/server";

const MB = 2 ** 20;
let server: Server;
let authorization: string;

test.describe.configure({ mode: "serial" });
test.beforeAll(async () => {
  // A server that held an answer past its limit would die of it.
  server = await startServer({ settings: { NODE_OPTIONS: "--max-old-space-size=384" } });
  authorization = `Bearer ${await server.masthead(["token", "create", "--name", "Tests", "--type", "full-access"])}`;
});
test.afterAll(() => server.stop());

/** Sends a body with no declared length, and checks that another request is served meanwhile. */
async function send(
  path: string,
  parts?: (string | Buffer)[],
  type = "application/json",
  method = parts ? "POST" : "GET",
) {
  const outgoing = request(server.url + path, {
    method,
    agent: false,
    headers: { authorization, "content-type": type },
  });
  const answered = once(outgoing, "response");
  Readable.from(parts ?? []).pipe(outgoing.on("error", () => undefined));
  expect((await fetch(`${server.url}/api/categories`)).status).toBe(200);
  const [response] = await answered;
  return { status: response.statusCode, body: await text(response) };
}

const refusal = (status: number, words: string) => ({ status, body: expect.stringContaining(words) });
const create = async (plural: string, data: object) =>
  JSON.parse((await send(`/api/${plural}`, [JSON.stringify({ data })])).body).data.documentId;
const upload = (parts: Buffer[]) =>
  send(
    "/api/upload",
    ['--b\r\nContent-Disposition: form-data; name="files"; filename="a"\r\n\r\n', ...parts, "\r\n--b--"],
    "multipart/form-data; boundary=b",
  );

test("a JSON body of 8 MB is taken, and one byte more is not", async () => {
  const padded = (bytes: number) => ['{"data":{"name":"Large"}}'.padEnd(bytes)];
  expect(await send("/api/authors", padded(8 * MB + 1))).toEqual(refusal(413, "8 MB"));
  expect((await send("/api/authors", padded(8 * MB))).status).toBe(201);
});

test("a file of 200 MB and an image of 100 million pixels are taken, and no more", async () => {
  const largest = Array(200).fill(Buffer.alloc(MB));
  expect(await upload([...largest, Buffer.alloc(1)])).toEqual(refusal(413, "200 MB"));
  expect((await upload(largest)).status).toBe(201);

  const photo = await sharp({ create: { width: 10_000, height: 10_000, channels: 3, background: "teal" } })
    .jpeg({ optimiseCoding: false })
    .toBuffer();
  expect((await upload([photo])).status).toBe(201);
  // The height stands five bytes into a JPEG's frame header.
  photo.writeUInt16BE(10_001, photo.indexOf(Buffer.from([0xff, 0xc0])) + 5);
  expect(await upload([photo])).toEqual(refusal(413, "100 million pixels"));
});

test("an answer holds 50,000 entries and 64 MB of text, and no more", async () => {
  const tags = [];
  for (let n = 0; n < 6; n += 1) tags.push(await create("tags", { name: `Tag ${n}` }));
  const category = await create("categories", { name: "Only" });
  for (let n = 0; n < 103; n += 1) {
    // Six tags show each article to each of a page's others, so the second one's text comes back 6 times for each.
    const content = n === 1 ? "word ".repeat(MB / 5) : "";
    await create("articles", { name: `Article ${n}`, tags, content, ...(n === 0 && { category }) });
  }
  const wide = (size: number, field: string) =>
    `/api/articles?fields=id&pagination[pageSize]=${size}&populate[tags][populate][articles][fields]=${field}`;

  // 80 + 80 × 6 + 80 × 6 × 103
  expect((await send(wide(80, "id"))).status).toBe(200);
  expect(await send(`${wide(80, "id")}&populate[category]=true`)).toEqual(refusal(400, "50000 entries"));
  expect((await send(wide(10, "content"))).status).toBe(200);
  for (const size of [11, 80]) expect(await send(wide(size, "content"))).toEqual(refusal(400, "64 MB"));

  const ask = (query: string) => send("/graphql", [JSON.stringify({ query })]);
  const aliases = (count: number, field: string) =>
    Array.from({ length: count }, (_, n) => `a${n}: ${field}`).join(" ");
  for (const query of [
    "{ articles(pagination: { limit: 100 }) { tags { articles { content } } } }",
    `{ articles(pagination: { limit: 2 }) { tags { articles { ${aliases(10, "content")} } } } }`,
    `{ ${aliases(900, "articles { content }")} }`,
  ])
    expect((await ask(query)).body).toContain("64 MB");
});
