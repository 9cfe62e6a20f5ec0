import sharp from "sharp";
import { expect, test } from "vitest";
import { createTestSite } from "@/lib/testing";
import { startReceiver } from "@/lib/testing/receiver";
import { LOOPBACK } from "@/lib/testing/webhooks";
import { importPath } from "..";
import { post, writeBlog } from "../blog-fixtures";

const picture = await sharp({ create: { width: 8, height: 8, channels: 3, background: "teal" } })
  .png()
  .toBuffer();

async function blogWithHost() {
  const host = await startReceiver((response, { path }) =>
    path === "/quay.png" ? response.end(picture) : response.writeHead(404).end(),
  );
  const body = `![Quay](${host.url}/quay.png) ![Gone](${host.url}/gone.png)`;
  const folder = await writeBlog({
    "2020-01-02-harbour.md": post(`title: Harbour\ncover: ${host.url}/quay.png`, body),
  });
  return { host, folder, body };
}

test("another host is asked only with fetchMedia, which a later run may add", async () => {
  const { ctx, http } = await createTestSite({ settings: LOOPBACK });
  const { host, folder, body } = await blogWithHost();
  const article = async () => (await http.get("/api/articles", { populate: "cover" })).data[0];

  const { notes } = await importPath(ctx, folder);
  expect(notes.filter(({ topic }) => topic === "file")).toHaveLength(2);
  expect([host.requests, (await article()).content.trim()]).toEqual([[], body]);

  expect(await importPath(ctx, folder, { fetchMedia: true })).toMatchObject({
    counts: { created: 0, updated: 1 },
    notes: [{ message: expect.stringMatching(/gone\.png was not uploaded.*404/) }],
  });
  const { content, cover } = await article();
  expect(content.trim()).toBe(`![Quay](${cover.url}) ![Gone](${host.url}/gone.png)`);

  expect((await importPath(ctx, folder, { fetchMedia: true })).counts).toMatchObject({
    updated: 0,
    notes: 1,
  });
  expect(host.requests.map(({ path }) => path)).toEqual(["/quay.png", "/gone.png", "/gone.png"]);
});

test("a private address is not fetched unless the site allows it", async () => {
  const { ctx } = await createTestSite();
  const { host, folder } = await blogWithHost();
  expect((await importPath(ctx, folder, { fetchMedia: true })).counts).toMatchObject({
    created: 1,
    notes: 2,
  });
  expect(host.requests).toEqual([]);
});
