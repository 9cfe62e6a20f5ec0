import { readdir } from "node:fs/promises";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { grantToRole } from "@/lib/members";
import { createTestSite, type Caller } from "@/lib/testing";
import { startReceiver } from "@/lib/testing/receiver";
import { limits } from "../limits";

test("a file is uploaded from a URL, and a refusal says why and leaves nothing behind", async () => {
  const site = await createTestSite({ settings: { ALLOWED_PRIVATE_HOSTS: "receiver.test" } });
  const picture = await sharp({ create: { width: 8, height: 4, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  const inner = await startReceiver();
  const { url, requests } = await startReceiver((response, { path }) => {
    if (path === "/short") return response.writeHead(302, { Location: "/low%20tide.png?size=large" }).end();
    if (path === "/inward")
      return response.writeHead(302, { Location: `http://127.0.0.1:${inner.port}/` }).end();
    if (path === "/page") return response.writeHead(200, { "Content-Type": "text/html" }).end("<p>Sign in");
    if (path === "/huge")
      return response.writeHead(200, { "Content-Length": limits.uploadBytes + 1 }).flushHeaders();
    if (path === "/cut")
      return response.writeHead(200, { "Content-Length": 999 }).write("half", () => response.destroy());
    return path === "/missing" ? response.writeHead(404).end() : response.end(picture);
  });
  const upload = (body: object, caller: Caller = site.http) =>
    caller.send("POST", "/api/upload/from-url", { body });

  await grantToRole(site.ctx, "public", ["plugin::upload.content-api.upload"]);
  expect((await upload({ url }, site.anonymous)).status).toBe(403);
  expect(requests).toEqual([]);

  const refusals: [object, number, string][] = [
    [{}, 400, "url must be"],
    [{ url: "data:text/plain,hello" }, 400, "http:// or https://"],
    [{ url: `http://127.0.0.1:${inner.port}/` }, 400, "not on the public internet"],
    [{ url: `${url}/inward` }, 400, "not on the public internet"],
    [{ url: `${url}/missing` }, 400, "answered 404"],
    [{ url: `${url}/page` }, 400, "a web page"],
    [{ url: `${url}/huge` }, 413, "200 MB"],
    [{ url: `${url}/cut` }, 400, "failed"],
    [{ url, folderId: 99 }, 400, "folder"],
  ];
  for (const [body, status, words] of refusals)
    expect((await upload(body)).error).toMatchObject({ status, message: expect.stringContaining(words) });
  expect(inner.requests).toEqual([]);
  expect(await readdir(join(site.dataDir, "uploads"))).toEqual([]);

  const { status, body } = await upload({ url: `${url}/short`, alternativeText: "Mud" });
  expect([status, body]).toMatchObject([
    201,
    { name: "low tide.png", mime: "image/png", width: 8, alternativeText: "Mud" },
  ]);
  expect((await site.anonymous.get(body.url)).headers.get("content-length")).toBe(String(picture.length));
});
