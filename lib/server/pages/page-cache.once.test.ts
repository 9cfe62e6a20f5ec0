import { expect, test, vi } from "vitest";
import { createTestSite } from "@/lib/testing";
import { serveEchoingPages } from "@/lib/testing/cached-pages";

const outcomeOf = ({ headers }: Response) => headers.get("x-cache");

test("a kept page keeps its policy, and is compressed, revalidated and secured for each request", async () => {
  const site = await createTestSite();
  const page = `${await serveEchoingPages(site, { TRUST_PROXY: "1" })}/page/articles`;
  const head = await fetch(page, { method: "HEAD", headers: { "X-Forwarded-Proto": "https" } });
  const gzipped = await fetch(page);
  const plain = await fetch(page, { headers: { "Accept-Encoding": "gzip;q=0", Cookie: "theme=dark" } });
  const each = (name: string) => [head, gzipped, plain].map(({ headers }) => headers.get(name));
  expect(each("x-cache")).toEqual(["miss", "hit", "hit"]);
  expect(each("content-encoding").slice(1)).toEqual(["gzip", null]);
  expect(each("strict-transport-security").map(Boolean)).toEqual([true, false, false]);
  expect(new Set(each("cache-control"))).toEqual(new Set(["private, no-cache"]));
  const [policy] = each("content-security-policy");
  expect([policy, new Set(each("content-security-policy")).size]).toEqual([
    expect.stringContaining("sha256"),
    1,
  ]);
  expect([await head.text(), await gzipped.text()]).toEqual(["", await plain.text()]);

  const headers = { "If-None-Match": plain.headers.get("etag") ?? "" };
  const known = await fetch(page, { headers });
  // A browser lays a 304's headers over those that it has kept.
  expect([known.status, known.headers.get("content-security-policy")]).toEqual([304, policy]);
  await site.http.create("/api/tags", { name: "Unseen" });
  expect((await fetch(page, { headers })).status).toBe(304);
  await site.http.create("/api/articles", { name: "Tides" });
  expect(await (await fetch(page, { headers })).text()).toContain("Tides");
});

test("the router's requests, a page that sets a cookie and a failure are neither kept nor given what is", async () => {
  const url = await serveEchoingPages(await createTestSite(), {}, ({ url = "" }, response) => {
    if (url.endsWith("tags")) response.setHeader("Set-Cookie", "seen=1");
    if (url.endsWith("authors")) throw new Error("Broken");
  });
  vi.spyOn(console, "error").mockReturnValue();
  for (const outcome of ["miss", "hit"]) {
    const part = await fetch(`${url}/page/articles`, { headers: { RSC: "1" } });
    expect([outcomeOf(part), await part.text()]).toEqual([null, expect.stringContaining("Part")]);
    const whole = await fetch(`${url}/page/articles`);
    expect([outcomeOf(whole), await whole.text()]).toEqual([outcome, expect.stringContaining("Whole")]);
    expect(outcomeOf(await fetch(`${url}/page/tags`))).toBeNull();
    expect((await fetch(`${url}/page/authors`)).status).toBe(500);
  }
});

test("readers who miss together share one render, and get their own if its reader leaves", async () => {
  const site = await createTestSite();
  const looks = vi.spyOn(site.ctx.freshness, "catchUp");
  const held: (() => void)[] = [];
  let isHolding = true;
  const url = await serveEchoingPages(site, {}, () => isHolding && new Promise<void>((go) => held.push(go)));

  async function crowdAt(page: string, first: AbortController): Promise<Promise<Response>[]> {
    [isHolding, held.length] = [true, 0];
    fetch(page, { signal: first.signal }).catch(() => undefined);
    await vi.waitUntil(() => held.length === 1, 10_000);
    looks.mockClear();
    const crowd = Array.from({ length: 10 }, () => fetch(page));
    await vi.waitUntil(() => looks.mock.settledResults.length >= 10, 10_000);
    isHolding = false;
    return crowd;
  }

  const sharing = await crowdAt(`${url}/page/articles`, new AbortController());
  held[0]?.();
  expect([held.length, new Set((await Promise.all(sharing)).map(outcomeOf))]).toEqual([1, new Set(["hit"])]);

  const leaving = new AbortController();
  const left = await crowdAt(`${url}/page/tags`, leaving);
  leaving.abort();
  for (const answer of await Promise.all(left)) expect(await answer.text()).toContain("Whole");
});
