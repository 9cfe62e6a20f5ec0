import { expect, test, vi } from "vitest";
import { createResponseCache, markChanged, type SharedAnswer } from "@/lib/cms";
import { createTestSite } from "@/lib/testing";

test("the least recently used answers make room, and one that is too large takes none", async () => {
  const cache = createResponseCache((await createTestSite()).ctx.freshness, 1);
  const isKept = async (key: string, bytes = 100_000) =>
    (await cache.findOrRender(key, async () => ({ tags: ["a"], bytes }))) !== undefined;
  for (let page = 0; page < 20; page++) {
    await isKept("popular");
    await isKept(`page ${page}`);
  }
  await isKept("huge", 900_000);
  const kept = [await isKept("huge", 900_000), await isKept("popular"), await isKept("page 12")];
  expect([...kept, await isKept("page 5")]).toEqual([false, true, true, false]);
});

test("a render that a write has overtaken is given to nobody who asks after that write", async () => {
  const { ctx } = await createTestSite();
  const cache = createResponseCache<SharedAnswer & { text: string }>(ctx.freshness, 1);
  const answer = (text: string) => ({ text, tags: ["a"], bytes: 1 });
  let finish: (() => void) | undefined;
  const slow = cache.findOrRender("/", () => new Promise((done) => (finish = () => done(answer("old")))));
  await vi.waitUntil(() => finish);
  await markChanged(ctx, "a");
  expect(await cache.findOrRender("/", async () => answer("new"))).toBeUndefined();
  finish?.();
  await slow;
  expect(await cache.findOrRender("/", async () => undefined)).toEqual(answer("new"));
});
