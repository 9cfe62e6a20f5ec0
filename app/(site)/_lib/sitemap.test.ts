import { expect, test } from "vitest";
import { provideRuntime } from "@/lib/runtime/handover";
import { createTestSite } from "@/lib/testing";
import { sitemap } from "./sitemap";

const publicUrl = "https://example.com";
const NOT_FOUND = { digest: expect.stringContaining("404") };

async function pathsIn(file: number | null) {
  const { markup } = await sitemap(file, 1);
  return [...markup.matchAll(/<loc>https:\/\/example\.com(.*?)<\/loc>/g)].map((match) => match[1]);
}

test("a sitemap too large for one file is an index of files that hold every page once", async () => {
  const site = await createTestSite();
  provideRuntime({ fetch: site.api.fetch, publicUrl, headless: false });
  const category = await site.http.create("/api/categories", { name: "Used" });
  const tag = await site.http.create("/api/tags", { name: "Only on a draft" });
  await site.http.create("/api/articles", { name: "Live", category });
  await site.http.create("/api/articles", { name: "Draft", tags: [tag] }, { status: "draft" });

  expect(await pathsIn(null)).toEqual(["/sitemap.xml?page=1", "/sitemap.xml?page=2"]);
  expect(await pathsIn(1)).toEqual(["/", "/articles/live"]);
  expect(await pathsIn(2)).toEqual(["/categories/used"]);
  await expect(pathsIn(3)).rejects.toMatchObject(NOT_FOUND);
});
