import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { pageReads, withPageTags } from "./page-tags";

// The API's answer has the tags that the request's path names.
const runtime = pageReads(async ({ url }) => {
  const tags = new URL(url).pathname.slice(1);
  return new Response(null, { headers: tags ? { "Cache-Tag": tags } : {} });
});
const read = (tags: string) => runtime.fetch(new Request(`http://127.0.0.1/${tags}`));

/** Answers the page's `Cache-Tag`, once all of the page has come. */
async function tagsOf(
  render: (response: ServerResponse) => Promise<unknown>,
  headers = {},
): Promise<string | null> {
  const server = createServer((request, response) =>
    withPageTags(request, response, async () => {
      runtime.allowCaching();
      await read("a,site");
      await render(response);
      response.end();
    }),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const page = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, { headers });
  await page.text();
  return page.headers.get("cache-tag");
}

test("a page has the tags of all its reads, or none", async () => {
  expect(await tagsOf(() => read("b,site"))).toBe("a,b,site");
  expect(await tagsOf(() => read(""))).toBeNull();
  expect(await tagsOf(async () => runtime.keepPrivate())).toBeNull();
  expect(await tagsOf(async (response) => (response.statusCode = 500))).toBeNull();
  expect(await tagsOf(async (response) => response.setHeader("Set-Cookie", "a=b"))).toBeNull();
  for (const headers of [{ RSC: "1" }, { Cookie: "masthead_buyer=1" }, { Authorization: "Bearer 1" }])
    expect(await tagsOf(() => read("b"), headers)).toBeNull();
});

test("a streamed page is never whole with a tag missing from its header", async () => {
  vi.spyOn(console, "error").mockImplementation(() => undefined);
  const late = (tags: string) => async (response: ServerResponse) => response.write("shell") && read(tags);
  expect(await tagsOf((response) => Promise.all([read("b"), response.write("shell")]))).toBeNull();
  expect(await tagsOf(late("a"))).toBe("a,site");
  for (const tags of ["b", ""]) await expect(tagsOf(late(tags))).rejects.toThrow();
});
