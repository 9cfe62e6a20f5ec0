import { expect, test } from "vitest";
import type { Article } from "@/lib/client";
import { createTestSite } from "@/lib/testing";
import { addSampleContent } from ".";

test("the samples are six illustrated posts, a page and a draft, all marked as samples", async () => {
  const site = await createTestSite();
  await addSampleContent(site.ctx, 100);

  const published: Article[] = (await site.anonymous.get("/api/articles", { populate: "*" })).data;
  const posts = published.filter(({ kind }) => kind === "post");
  expect([posts.length, published.length]).toEqual([6, 7]);
  expect(posts.flatMap(({ price }) => price ?? [])).toEqual([300]);
  for (const { cover, category, author, tags, date } of posts) {
    expect([cover?.alternativeText, cover?.formats?.small, category, author, tags?.[0]].every(Boolean)).toBe(
      true,
    );
    expect(Date.parse(date ?? "")).toBeLessThan(Date.now());
  }

  for (const [plural, count] of Object.entries({ articles: 8, categories: 3, tags: 6, authors: 2 })) {
    const entries: { sample: boolean }[] = (await site.http.get(`/api/${plural}`, { status: "draft" })).data;
    expect(
      entries.map(({ sample }) => sample),
      plural,
    ).toEqual(Array(count).fill(true));
  }
});
